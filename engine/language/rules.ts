import { casingOf, withCasing } from './casing.ts';
import type { Rule, Rules } from './definition.ts';
import { cleanSpelling, wordKey } from './word-key.ts';

const LETTER_WITH_MARKS = /\P{M}\p{M}*/gu;

/** What a rule wrote, or a letter that no rule covers. An exact piece keeps the case that its author gave it. */
interface Piece {
  text: string;
  exact: boolean;
}

/** Rules by key. A case-sensitive rule comes before one that is not. */
class RuleTable {
  readonly #exact = new Map<string, Piece>();
  readonly #anyCase = new Map<string, Piece>();

  constructor(rules: readonly Rule[]) {
    for (const { key, value, caseSensitive } of rules) {
      if (caseSensitive) this.#exact.set(ruleKey(key, true), { text: value, exact: true });
      else this.#anyCase.set(ruleKey(key, false), { text: value.toLowerCase(), exact: false });
    }
  }

  find(spelling: string): Piece | undefined {
    return this.#exact.get(spelling) ?? this.#anyCase.get(lower(spelling));
  }
}

/** The text that a rule's key matches. Two rules of one kind conflict when they share it. */
export function ruleKey(key: string, caseSensitive = false): string {
  const plain = key.trim().replaceAll('’', "'").normalize('NFKC');
  return caseSensitive ? plain : lower(plain);
}

/** Builds the function that rewrites a word by the rules. It gives `undefined` where they leave the word as it is. */
export function compileRules({ words = [], clusters = [], letters = [] }: Rules): (word: string) => string | undefined {
  const parts = [...clusters, ...letters];
  const partKeys = parts.map((rule) => ruleKey(rule.key));
  const lengths = [...new Set(partKeys.map((key) => [...key].length))].sort((a, b) => b - a);
  const named = new Set(partKeys.flatMap((key) => key.match(LETTER_WITH_MARKS) ?? []));
  const partTable = new RuleTable(parts);
  const wordTable = new RuleTable(words);
  const bareWordTable = new RuleTable(words.map((rule) => ({ ...rule, key: simplify(ruleKey(rule.key, true)) })));

  return (word) => {
    const spelling = cleanSpelling(word);
    const whole = wordTable.find(spelling) ?? bareWordTable.find(simplify(spelling));
    // Spaces round a whole word are a slip of the pen, and would show as double spaces.
    const pieces = whole
      ? [{ ...whole, text: whole.text.trim() || whole.text }]
      : rewrite([...simplify(spelling, named)], partTable, lengths);
    const form = join(pieces, spelling);
    return wordKey(form) === wordKey(word) && !isMarkedBy(pieces, spelling) ? undefined : form;
  };
}

/** Longer keys claim their letters first, and a claimed letter is never looked at again. */
function rewrite(letters: string[], table: RuleTable, lengths: readonly number[]): Piece[] {
  const claimed: (Piece | undefined)[] = letters.map(() => undefined);
  for (const length of lengths) {
    for (let at = 0; at + length <= letters.length; at++) {
      const piece = table.find(letters.slice(at, at + length).join(''));
      if (!piece || claimed.slice(at, at + length).some(Boolean)) continue;
      claimed.fill({ text: '', exact: false }, at, at + length);
      claimed[at] = piece;
    }
  }
  return letters.map((letter, at) => claimed[at] ?? { text: lower(letter), exact: false });
}

function join(pieces: readonly Piece[], source: string): string {
  let casing = casingOf(source);
  let form = '';
  for (const { text, exact } of pieces) {
    form += exact ? text : withCasing(text, casing);
    if (casing === 'title' && /\p{L}/u.test(text)) casing = 'lower';
  }
  return form;
}

/** Whether the rules added an accent or a sign. That is a change, although the word's key does not show it. */
function isMarkedBy(pieces: readonly Piece[], source: string): boolean {
  const form = lower(pieces.map((piece) => piece.text).join('')).trim();
  return form !== lower(source) && form !== wordKey(source);
}

/** Takes each letter back to its plain form, in its own case, unless a rule names it as it is. */
function simplify(spelling: string, named?: ReadonlySet<string>): string {
  return spelling.replace(LETTER_WITH_MARKS, (letter) => {
    if (letter.length === 1 && letter < '\x80') return letter;
    if (named?.has(lower(letter))) return letter;
    return letter === letter.toLowerCase() ? wordKey(letter) : wordKey(letter).toUpperCase();
  });
}

function lower(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}
