import type { Span } from '../text/span.ts';
import { quote } from './check.ts';
import type { Entry } from './dictionary.ts';
import { fractionOf, type Knowledge } from './knowledge.ts';
import { dictionaryOf, type Language } from './language.ts';

/** What else decides how a text reads. */
export interface ReadOptions {
  /** Single words that the reader knows whatever their knowledge, each as `wordKey` gives it. */
  learnt?: ReadonlySet<string>;
  /** Names that stay as they are, in any letter case. A name may hold spaces. */
  names?: readonly string[];
  /** Tags and `{placeholders}` pass through unless this is false, as it should be for what players type. */
  markup?: boolean;
}

const NO_OPTIONS: ReadOptions = {};
const BLANK = /^\s*$/;

/**
 * A text as someone with this knowledge sees it: one span for each word, and one for each gap between words. A text
 * has the same spans at any knowledge, so a screen can compare two readings by index and animate what changed.
 * No span holds the source of a foreign word.
 */
export function read(
  language: Language,
  text: string,
  knowledge: Knowledge,
  options = NO_OPTIONS,
): (Span & { foreign: boolean })[] {
  const bounds = findWords(language, text, options);
  const fraction = fractionOf(language, knowledge);
  const spans: (Span & { foreign: boolean })[] = [];
  let done = 0;
  let wasForeign = false;
  for (let at = 0; at < bounds.length; at += 2) {
    const start = bounds[at] ?? 0;
    const entry = language.dictionary.entryAt(text, start, bounds[at + 1]);
    const foreign = isForeign(entry, fraction, options);
    if (start > 0) spans.push({ text: gap(text, done, start, wasForeign && foreign), foreign: false });
    if (!foreign) spans.push({ text: entry.spelling, foreign });
    else if (entry.written === entry.latin) spans.push({ text: entry.written, foreign, language: language.id });
    else spans.push({ text: entry.written, foreign, language: language.id, latin: entry.latin });
    done = start + entry.spelling.length;
    wasForeign = foreign;
  }
  if (done < text.length) spans.push({ text: text.slice(done), foreign: false });
  return spans;
}

/** A text as someone with this knowledge sees it, as one string with the language's `formatting`. */
export function translate(language: Language, text: string, knowledge: Knowledge, options = NO_OPTIONS): string {
  const bounds = findWords(language, text, options);
  const fraction = fractionOf(language, knowledge);
  const { prefix = '', suffix = '', simplify = false } = language.definition.formatting ?? {};
  let result = '';
  let done = 0;
  let owed = '';
  let isOpen = false;
  for (let at = 0; at < bounds.length; at += 2) {
    const start = bounds[at] ?? 0;
    const end = bounds[at + 1] ?? 0;
    const entry = language.dictionary.entryAt(text, start, end);
    if (!isForeign(entry, fraction, options)) continue;
    const between = gap(text, done, start, done > 0);
    if (simplify && isOpen && BLANK.test(between)) {
      result += between + entry.written;
    } else {
      // A word that a rule deletes gets no empty pair of tags.
      isOpen = entry.written !== '';
      result += owed + between + (isOpen ? prefix : '') + entry.written;
      owed = isOpen ? suffix : '';
    }
    done = end;
  }
  return result + owed + text.slice(done);
}

/** The start and end offset of each word of a text that can be foreign. */
export function findWords(language: Language, text: string, options: ReadOptions): number[] {
  const dictionary = dictionaryOf(language);
  if (typeof text !== 'string') throw new TypeError(`The text to translate must be a string, not ${quote(text)}.`);
  return dictionary.findWords(text, options.markup, options.names);
}

function isForeign(entry: Entry, fraction: number, { learnt }: ReadOptions): boolean {
  return fraction < entry.threshold && !learnt?.has(entry.key);
}

/** Foreign words that touch, as those of Chinese do, get a space so that a reader can tell them apart. */
function gap(text: string, from: number, to: number, partsForeignWords: boolean): string {
  if (from === to) return partsForeignWords ? ' ' : '';
  return to - from === 1 ? text.charAt(from) : text.slice(from, to);
}
