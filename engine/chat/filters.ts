import { plainText, type Span } from '../text/span.ts';
import { CHAT_LIMITS, longerThan } from './limits.ts';
import { findProfanity, PROFANITY } from './profanity.ts';
import { editSpans, findPhrases, searchKey } from './search.ts';

/** One reader's filters. Every word and phrase is plain text, never a pattern. */
export interface Filters {
  /** Masks whole words: the built-in English list and `masked`, less `allowed`. Both hold words in lower case. */
  profanity: boolean;
  masked: Set<string>;
  allowed: Set<string>;
  /** Hides any message that holds one of the `blocked` phrases. */
  spam: boolean;
  blocked: Set<string>;
  /** Replaces phrases, even inside words, in one pass. */
  replace: boolean;
  replacements: Map<string, string>;
}

/** What is left of a text. `overflow` means that replacements were skipped because the result was too long. */
export interface Filtered {
  spans: readonly Span[];
  overflow: boolean;
}

/** All three filters switched on, with empty lists. */
export function defaultFilters(): Filters {
  return {
    profanity: true,
    masked: new Set(),
    allowed: new Set(),
    spam: true,
    blocked: new Set(),
    replace: true,
    replacements: new Map(),
  };
}

/** Applies the spam, replacement and profanity filters, in that order, to what a reader sees. Spam gives `null`. */
export function applyFilters(seen: readonly Span[], filters: Filters): Filtered | null {
  if (filters.spam && isSpam(seen, filters.blocked)) return null;
  const replaced = filters.replace ? replacePhrases(seen, filters.replacements) : seen;
  const overflow = replaced !== seen && longerThan(plainText(replaced), CHAT_LIMITS.expanded);
  const spans = overflow ? seen : replaced;
  if (!filters.profanity) return { spans, overflow };
  const isProfane = (key: string) => filters.masked.has(key) || (PROFANITY.has(key) && !filters.allowed.has(key));
  return { spans: editSpans(spans, findProfanity(plainText(spans), isProfane)), overflow };
}

function isSpam(spans: readonly Span[], blocked: ReadonlySet<string>): boolean {
  if (blocked.size === 0) return false;
  const key = searchKey(plainText(spans));
  return [...blocked].some((phrase) => key.includes(searchKey(phrase)));
}

function replacePhrases(spans: readonly Span[], replacements: ReadonlyMap<string, string>): readonly Span[] {
  if (replacements.size === 0) return spans;
  const byKey = new Map([...replacements].map(([phrase, text]) => [searchKey(phrase), text]));
  return editSpans(spans, findPhrases(plainText(spans), byKey));
}
