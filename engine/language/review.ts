import { englishRanks } from './english.ts';
import type { Language } from './language.ts';
import { isAwkward } from './syllables.ts';
import { lookUp, wordsOf } from './words.ts';

const COMMON_WORDS = 1000;

/** Something about a language that is allowed, but that its author may not want. */
export interface LanguageWarning {
  /** `unpronounceable`: hard to say. `collision`: shared by several words. `deleted`: the rules leave nothing. */
  kind: 'unpronounceable' | 'collision' | 'deleted';
  /** The foreign form, and the source words that get it. */
  form: string;
  words: string[];
}

/**
 * Looks over the forms that a language gives to the words of a text and to its thousand commonest words.
 * Warnings about the text come first.
 */
export function reviewLanguage(language: Language, text = ''): LanguageWarning[] {
  const { commonWords } = language.definition;
  const common = (commonWords?.length ? commonWords : [...englishRanks().keys()]).slice(0, COMMON_WORDS);
  const byForm = new Map<string, Set<string>>();
  for (const { key, form } of [...wordsOf(language, text), ...common.map((word) => lookUp(language, word))]) {
    byForm.set(form.trim(), (byForm.get(form.trim()) ?? new Set<string>()).add(key));
  }
  return [...byForm].flatMap(([form, keys]) =>
    faultsOf(form, keys.size).map((kind) => ({ kind, form, words: [...keys] })),
  );
}

function faultsOf(form: string, meanings: number): LanguageWarning['kind'][] {
  if (form === '') return ['deleted'];
  const faults: LanguageWarning['kind'][] = meanings > 1 ? ['collision'] : [];
  const lacksVowel = form.split(' ').some((part) => /^[b-df-hj-np-tv-xz]{2,}$/.test(part));
  return lacksVowel || isAwkward(form) ? [...faults, 'unpronounceable'] : faults;
}
