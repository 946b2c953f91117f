import { type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Skill } from '../../engine/play/language-view.ts';
import { LanguageKnowledge, SKILLS } from './knowledge.ts';
import { listedLanguage } from './scene-languages.ts';

/** What a teacher and a primer both declare. */
export interface Lesson {
  /** The id of the language. */
  language: string;
  /** How many levels one lesson gives, and the level past which it gives none. */
  levels: number;
  upTo: number | null;
  /** Single words that it teaches too. */
  words: readonly string[];
  /** The one skill that it trains, or null for all. */
  skill: Skill | null;
  /** How often one pupil may take it. */
  lessons: number;
  /** What the pupil remembers it by. Give copies of one book the same id, and only the first teaches. */
  lesson: string | null;
  /** Seconds until it takes effect. */
  delay: number;
}

export type LessonOutcome = Outcome<'alreadyLearned' | 'nothingToLearn'>;

export function defaultLesson(): Lesson {
  return { language: '', levels: 1, upTo: null, words: [], skill: null, lessons: 1, lesson: null, delay: 0 };
}

/** Throws unless the lesson is in one of the scene's languages. */
export function expectLanguage(source: Entity, { language }: Lesson): void {
  if (!language) throw new Error(`"${source.prefab}" teaches no language. Add its lesson with { language: id }.`);
  listedLanguage(source.world, language);
}

/** Whether this pupil may take a lesson of `source`, and would gain by it. */
export function checkLesson(source: Entity, lesson: Lesson, pupil: Entity): LessonOutcome {
  const knowledge = pupil.find(LanguageKnowledge);
  if (!knowledge) return refuse('nothingToLearn');
  if ((knowledge.state.lessons.get(lesson.lesson ?? source.uid) ?? 0) >= lesson.lessons) {
    return refuse('alreadyLearned', 'You have learnt this already.');
  }
  const language = listedLanguage(source.world, lesson.language);
  const most = lesson.levels > 0 ? Math.min(lesson.upTo ?? Infinity, language.difficulty) : 0;
  const gains = (skill: Skill) =>
    knowledge.level(language, skill) < most || lesson.words.some((word) => !knowledge.knowsWord(language, word, skill));
  return (lesson.skill ? [lesson.skill] : SKILLS).some(gains)
    ? OK
    : refuse('nothingToLearn', 'There is nothing new for you here.');
}

/** A delayed lesson waits on the pupil, so it outlasts its source and travels. */
export function giveLesson(source: Entity, lesson: Lesson, pupil: Entity): void {
  const knowledge = pupil.get(LanguageKnowledge);
  const { language, levels, upTo, words, skill, delay } = lesson;
  const id = lesson.lesson ?? source.uid;
  knowledge.state.lessons.set(id, (knowledge.state.lessons.get(id) ?? 0) + 1);
  for (const word of words) {
    if (delay > 0) knowledge.after(delay, 'learnWord', language, word, skill);
    else knowledge.learnWord(language, word, skill);
  }
  if (delay > 0) knowledge.after(delay, 'learn', language, levels, skill, upTo);
  else knowledge.learn(language, levels, skill, upTo);
}
