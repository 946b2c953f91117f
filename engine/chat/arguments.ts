import { findName, searchKey } from './search.ts';

/** A value and the text after it, or what is wrong with the text. */
type Parsed<Value> = { value: Value; rest: string } | { problem: string };

/** Reads one argument from the start of what is left of a line. */
export interface Argument<Value> {
  /** Stands for the argument in a usage line, in place of its key. */
  readonly hint?: string;
  readonly optional?: boolean;
  /** True when a comma ends the argument. */
  readonly comma?: boolean;
  /** `text` is trimmed and never empty. `names` are the names that the player may mean. */
  read(text: string, names: readonly string[]): Parsed<Value>;
}

interface Range {
  min?: number;
  max?: number;
}

/** The first word of a text and the rest, which a space or a comma may part. */
export function splitWord(text: string): [word: string, rest: string] {
  const [head = '', word = ''] = /^([^\s,，、]*)\s*[,，、]?\s*/.exec(text) ?? [];
  return [word, text.slice(head.length)];
}

function splitAtComma(text: string): { value: string; rest: string } | undefined {
  const at = text.search(/[,，、]/);
  return at < 0 ? undefined : { value: text.slice(0, at).trim(), rest: text.slice(at + 1).trim() };
}

function readName(text: string, names: readonly string[]): Parsed<string> {
  const parted = splitAtComma(text);
  if (parted) return { value: findName(names, parted.value) ?? parted.value, rest: parted.rest };
  const whole = findName(names, text);
  if (whole) return { value: whole, rest: '' };
  // With no comma, a guess between Bo and Bo Reed could send a secret to the wrong one.
  const words = text.split(' ');
  const first = searchKey(words[0] ?? '');
  const [name, rival] = new Set(names.filter((known) => searchKey(known).split(' ')[0] === first));
  if (rival) return { problem: `That could be ${name} or ${rival}: put a comma after the name.` };
  const length = name?.split(' ').length ?? 0;
  if (!name || !findName([name], words.slice(0, length).join(' '))) return { value: text, rest: '' };
  return { value: name, rest: words.slice(length).join(' ') };
}

function numeric(pattern: RegExp, kind: string, { min = -1e9, max = 1e9 }: Range): Argument<number> {
  return {
    read(text) {
      const [word = ''] = text.split(' ');
      const value = Number(word.replace(/,$/, ''));
      if (pattern.test(word) && value >= min && value <= max) return { value, rest: text.slice(word.length).trim() };
      return { problem: `"${word}" is not ${kind} from ${min} to ${max}.` };
    },
  };
}

/** The kinds of argument that a command can take. */
export const arg = {
  /** One word. */
  word: (): Argument<string> => ({
    read(text) {
      const [value, rest] = splitWord(text);
      return { value, rest };
    },
  }),
  /** All that is left of the line. */
  text: (): Argument<string> => ({ read: (text) => ({ value: text, rest: '' }) }),
  /** Everything up to a comma. */
  phrase: (): Argument<string> => ({ comma: true, read: (text) => splitAtComma(text) ?? { value: text, rest: '' } }),
  /** A name, which may hold spaces. A known name gets its own spelling, and needs no comma where it is unmistakable. */
  name: (): Argument<string> => ({ comma: true, read: readName }),
  integer: (range: Range = {}): Argument<number> => numeric(/^[-+]?\d+,?$/, 'a whole number', range),
  number: (range: Range = {}): Argument<number> => numeric(/^[-+]?(\d+|\d*\.\d+),?$/, 'a number', range),
  /** One of some words, in any letter case. */
  choice: <const Choice extends string>(...choices: Choice[]): Argument<Choice> => ({
    hint: choices.join('|'),
    read(text) {
      const [word, rest] = splitWord(text);
      const value = choices.find((choice) => searchKey(choice) === searchKey(word));
      return value === undefined ? { problem: `"${word}" is not one of the choices.` } : { value, rest };
    },
  }),
  /** May be left off the end of the line. */
  optional: <Value>(argument: Argument<Value>): Argument<Value | undefined> => ({ ...argument, optional: true }),
};
