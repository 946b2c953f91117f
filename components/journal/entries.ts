import type { Entity } from '../../engine/index.ts';
import { wordsOf } from '../../engine/language/words.ts';
import { LanguageKnowledge } from '../language/knowledge.ts';
import { listedLanguage } from '../language/scene-languages.ts';
import type { Clue } from './clues.ts';

/** One foreign form, with its answers. */
export interface Entry {
  name: string;
  language: string;
  latin: string;
  glyphs: string;
  /** What it stands for: more than one word where a language gives several the same form. */
  keys: string[];
  /** Whether the reader makes it out wherever they met it. */
  known: boolean;
  /** The positions of the clues that hold it. */
  clues: number[];
}

/** Names a word by what its reader can see of it. */
export const nameWord = (language: string, latin: string): string => `${language} ${latin.toLowerCase()}`;

/** The words of some clues, in the order in which they were met. */
export function entriesOf(reader: Entity, clues: readonly Clue[]): Entry[] {
  const knowledge = reader.get(LanguageKnowledge);
  const entries = new Map<string, Entry>();
  for (const [at, { sentence, skill }] of clues.entries()) {
    const language = listedLanguage(reader.world, sentence.language);
    const fraction = knowledge.fraction(language, skill);
    const learnt = knowledge.learntWords(language, skill);
    for (const { key, form: latin, glyphs, threshold } of wordsOf(language, sentence.text, sentence)) {
      // A word that a rule deletes leaves nothing to guess at.
      if (latin === '') continue;
      const name = nameWord(language.id, latin);
      const entry = entries.get(name) ?? {
        name,
        language: language.id,
        latin,
        glyphs,
        keys: [],
        known: true,
        clues: [],
      };
      entries.set(name, entry);
      if (!entry.keys.includes(key)) entry.keys.push(key);
      if (!entry.clues.includes(at)) entry.clues.push(at);
      entry.known &&= fraction >= threshold || learnt.has(key);
    }
  }
  return [...entries.values()];
}
