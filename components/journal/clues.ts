import type { Entity } from '../../engine/index.ts';
import type { Skill } from '../../engine/play/language-view.ts';
import { type Passage, textFor } from '../language/passage.ts';

/** A sentence that held a foreign word when it was heard or read, and where that was. */
export interface Clue {
  sentence: Passage & { language: string };
  skill: Skill;
  place: Passage;
}

/** The number of an item in a list, as in "1. Ring the bell", ends no sentence. */
const SENTENCE_END = /(?<=\D[.!?…]) +|(?<=[。！？])|\n+/u;

/** The sentences of a passage that the reader cannot wholly make out. */
export function cluesIn(reader: Entity, passage: Passage, skill: Skill, place: Passage): Clue[] {
  const { language, names = [], markup = true } = passage;
  if (!language) return [];
  return passage.text
    .split(SENTENCE_END)
    .map((text) => ({ text: text.trim(), language, names: [...names], markup }))
    .filter((sentence) => textFor(reader, sentence, skill).some(({ foreign }) => foreign))
    .map((sentence) => ({ sentence, skill, place: { ...place } }));
}
