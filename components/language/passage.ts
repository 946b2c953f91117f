import type { Entity, World } from '../../engine/index.ts';
import { hash } from '../../engine/language/hash.ts';
import type { Language } from '../../engine/language/language.ts';
import { read } from '../../engine/language/read.ts';
import { wordsOf } from '../../engine/language/words.ts';
import type { Skill } from '../../engine/play/language-view.ts';
import type { Span } from '../../engine/text/span.ts';
import { LanguageKnowledge } from './knowledge.ts';
import { listedLanguage } from './scene-languages.ts';

/** Of words that were met too seldom to be learnt, a reader remembers this many, and then forgets the stalest. */
const MOST_SIGHTINGS = 2000;

/** Something said or written in one language. */
export interface Passage {
  text: string;
  /** The id of a language of the scene. Without one, everybody understands it. */
  language?: string | null;
  /** Names that stay as they are. */
  names?: readonly string[];
  /** Set it to false for what a player typed, so that brackets hide nothing from translation. */
  markup?: boolean;
}

/** How much of one language someone can make out: a share of it, and single words. */
export interface Grasp {
  fraction: number;
  learnt: ReadonlySet<string>;
}

/** A passage as this reader makes it out now. It changes nothing, so a view may call it. */
export function textFor(reader: Entity, passage: Passage, skill: Skill = 'understand'): Span[] {
  return render(reader.world, passage, (language) => graspOf(reader, language, skill));
}

/**
 * Like `textFor`, for the moment in a tick when a passage reaches someone: it also emits `wordsMet`, and counts
 * towards learning by exposure.
 */
export function meetText(
  reader: Entity,
  passage: Passage,
  skill: Skill = 'understand',
  source?: Entity | null,
): Span[] {
  const knowledge = reader.find(LanguageKnowledge);
  if (knowledge && passage.language) {
    const language = listedLanguage(reader.world, passage.language);
    knowledge.meet(language);
    if (!knowledge.isFluent(language, skill)) meetWords(knowledge, language, passage, skill, source ?? null);
  }
  return textFor(reader, passage, skill);
}

/** The one door by which text in a language leaves the world. What a reader cannot make out is in no span. */
export function render(world: World, passage: Passage, graspOf: (language: Language) => Grasp | undefined): Span[] {
  const { text, names, markup } = passage;
  if (!passage.language) return text ? [{ text, foreign: false }] : [];
  const language = listedLanguage(world, passage.language);
  const grasp = graspOf(language);
  return read(language, text, grasp?.fraction ?? 0, { learnt: grasp?.learnt, names, markup });
}

/** Someone with no `LanguageKnowledge` has no grasp of any language. */
export function graspOf(reader: Entity, language: Language, skill: Skill): Grasp | undefined {
  const knowledge = reader.find(LanguageKnowledge);
  return knowledge && { fraction: knowledge.fraction(language, skill), learnt: knowledge.learntWords(language, skill) };
}

function meetWords(
  knowledge: LanguageKnowledge,
  language: Language,
  passage: Passage,
  skill: Skill,
  source: Entity | null,
) {
  const fraction = knowledge.fraction(language, skill);
  const learnt = knowledge.learntWords(language, skill);
  const words = wordsOf(language, passage.text, passage).filter(
    ({ key, threshold }) => fraction < threshold && !learnt.has(key),
  );
  if (words.length === 0) return;
  knowledge.entity.emit('wordsMet', { language: language.id, words, passage, skill, source });

  const { exposure, sightings } = knowledge.state;
  if (exposure === 0) return;
  // Texts are told apart by a hash, so that reading one again teaches nothing.
  const text = hash(passage.text);
  for (const { key } of words) {
    const slot = `${language.id} ${skill} ${key}`;
    const texts = [...new Set(sightings.get(slot)).add(text)];
    sightings.delete(slot);
    if (texts.length >= exposure) knowledge.learnWord(language, key, skill);
    else sightings.set(slot, texts);
  }
  for (const slot of sightings.keys()) {
    if (sightings.size <= MOST_SIGHTINGS) break;
    sightings.delete(slot);
  }
}
