import { foldCase } from '../text/fold-case.ts';
import type { Span } from '../text/span.ts';

const ASCII = /^\p{ASCII}*$/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const LETTER_WITH_MARKS = /\P{M}\p{M}*|\p{M}+/gu;

/** A stretch of a text, and what takes its place. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The spelling by which a name, word or phrase is compared: letter case and invisible characters do not count. */
export function searchKey(text: string): string {
  return ASCII.test(text) ? text.toLowerCase() : foldCase(text.replace(INVISIBLE, ''));
}

/** Finds the first of `names` that is spelt like `typed`. */
export function findName(names: Iterable<string>, typed: string): string | undefined {
  const key = searchKey(typed);
  for (const name of names) if (searchKey(name) === key) return name;
  return undefined;
}

/** Where phrases, given as search keys, occur in a text: left to right, the longest at each place, never overlapping. */
export function findPhrases(text: string, phrases: ReadonlyMap<string, string>): Edit[] {
  const { key, starts, ends } = index(text);
  const present = [...phrases].filter(([phrase]) => phrase && key.includes(phrase));
  present.sort(([a], [b]) => b.length - a.length);
  const edits: Edit[] = [];
  for (let at = 0; present.length > 0 && at < key.length; at++) {
    const found = present.find(([phrase]) => key.startsWith(phrase, at));
    const start = starts?.[at] ?? at;
    // One letter can fold to two, and is replaced only once.
    if (!found || start < (edits.at(-1)?.end ?? 0)) continue;
    at += found[0].length - 1;
    edits.push({ start, end: ends?.[at] ?? at + 1, text: found[1] });
  }
  return edits;
}

/** A text's search key, with the stretch of the text that each unit of the key came from. */
function index(text: string): { key: string; starts?: number[]; ends?: number[] } {
  if (ASCII.test(text)) return { key: text.toLowerCase() };
  const found = { key: '', starts: [] as number[], ends: [] as number[] };
  for (const { 0: letter, index: start } of text.matchAll(LETTER_WITH_MARKS)) {
    found.key += searchKey(letter);
    while (found.starts.length < found.key.length) {
      found.starts.push(start);
      found.ends.push(start + letter.length);
    }
  }
  return found;
}

/** Applies ordered edits of the spans' joined text. A foreign word that is cut loses its Latin spelling. */
export function editSpans(spans: readonly Span[], edits: readonly Edit[]): readonly Span[] {
  if (edits.length === 0) return spans;
  const edited: Span[] = [];
  let offset = 0;
  for (const span of spans) {
    const start = offset;
    offset += span.text.length;
    const touching = edits.filter((edit) => edit.start < offset && edit.end > start);
    if (touching.length === 0) {
      edited.push(span);
      continue;
    }
    let text = '';
    let done = 0;
    for (const edit of touching) {
      if (edit.start >= start) text += span.text.slice(done, edit.start - start) + edit.text;
      done = edit.end - start;
    }
    text += span.text.slice(done);
    if (text) edited.push(span.color ? { text, color: span.color } : { text });
  }
  return edited;
}
