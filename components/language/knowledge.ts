import { Component, notify } from '../../engine/index.ts';
import { fractionOf, knowledgeOf } from '../../engine/language/knowledge.ts';
import type { Language } from '../../engine/language/language.ts';
import { lookUp } from '../../engine/language/words.ts';
import type { LanguageView, Skill } from '../../engine/play/language-view.ts';
import { Reading } from './reading.ts';
import { languagesOf, listedLanguage } from './scene-languages.ts';

export const SKILLS: readonly Skill[] = ['understand', 'speak', 'read'];

const NO_WORDS: ReadonlySet<string> = new Set();

/** What someone knows of each language of the scene. Wherever a language is asked for, its id will do. */
export class LanguageKnowledge extends Component {
  static readonly id = 'languages';
  static readonly requires = [Reading];
  state = {
    /** By language id: one level for all skills, or a level for each. */
    levels: {} as Record<string, number | Partial<Record<Skill, number>>>,
    /** In how many different texts a foreign word must be met before it is learnt. With 0, none is learnt so. */
    exposure: 0,
    /** For each language met: the single words that are known, and by which skills. */
    words: new Map<string, Record<Skill, Set<string>>>(),
    /** For each word on its way to being learnt by exposure: a hash of each text that it was met in. */
    sightings: new Map<string, number[]>(),
    /** How often each lesson was taken, by its id. */
    lessons: new Map<string, number>(),
  };

  start(): void {
    for (const [id, levels] of Object.entries(this.state.levels)) {
      const language = listedLanguage(this.world, id);
      for (const level of typeof levels === 'number' ? [levels] : Object.values(levels))
        fractionOf(language, { level });
    }
  }

  /** The level that was studied, from 0 to the language's difficulty. */
  level(language: Language | string, skill: Skill = 'read'): number {
    const { id, difficulty } = listedLanguage(this.world, language);
    const levels = this.state.levels[id];
    return Math.min(difficulty, typeof levels === 'number' ? levels : (levels?.[skill] ?? 0));
  }

  /** Knowledge from 0 to 1, with what related languages lend. */
  fraction(language: Language | string, skill: Skill = 'read'): number {
    const listed = listedLanguage(this.world, language);
    if (!listed.definition.related) return this.level(listed, skill) / listed.difficulty;
    const studied = languagesOf(this.world).map((each) => [each.id, this.level(each, skill) / each.difficulty]);
    return knowledgeOf(listed, Object.fromEntries(studied));
  }

  isFluent(language: Language | string, skill: Skill = 'read'): boolean {
    return this.fraction(language, skill) === 1;
  }

  /** Raises every skill, or one, by some levels, but not past `upTo` or fluency. */
  learn(language: Language | string, levels = 1, skill: Skill | null = null, upTo: number | null = null): void {
    if (!(levels >= 0)) throw new RangeError(`Cannot learn ${levels} levels. To lower a level, use setLevel.`);
    const listed = listedLanguage(this.world, language);
    const most = Math.min(upTo ?? Infinity, listed.difficulty);
    this.#change(listed, skill, (level) => Math.max(level, Math.min(level + levels, most)));
  }

  /** Sets the level of every skill, or of one. */
  setLevel(language: Language | string, level: number, skill: Skill | null = null): void {
    const listed = listedLanguage(this.world, language);
    fractionOf(listed, { level });
    this.#change(listed, skill, () => level);
  }

  /** Learns one word for good, whatever the level, for every skill or for one. */
  learnWord(language: Language | string, word: string, skill: Skill | null = null): void {
    const listed = listedLanguage(this.world, language);
    const { key } = lookUp(listed, word);
    const words = this.meet(listed);
    const fresh = (skill ? [skill] : SKILLS).filter((each) => !words[each].has(key));
    if (fresh.length === 0) return;
    for (const each of fresh) words[each].add(key);
    notify(this.entity, 'wordLearned', { language: listed.id, word: key });
    this.entity.emit('wordLearned', { language: listed.id, word: key });
  }

  /** Whether a word is known, by level or on its own. */
  knowsWord(language: Language | string, word: string, skill: Skill = 'read'): boolean {
    const listed = listedLanguage(this.world, language);
    const { key, threshold } = lookUp(listed, word);
    return this.fraction(listed, skill) >= threshold || this.learntWords(listed, skill).has(key);
  }

  /** The words that were learnt one by one. */
  learntWords(language: Language | string, skill: Skill = 'read'): ReadonlySet<string> {
    return this.state.words.get(listedLanguage(this.world, language).id)?.[skill] ?? NO_WORDS;
  }

  /** @internal Notes that the language exists, so that the player's view lists it. */
  meet({ id }: Language): Record<Skill, Set<string>> {
    const words = this.state.words.get(id) ?? { understand: new Set(), speak: new Set(), read: new Set() };
    this.state.words.set(id, words);
    return words;
  }

  privateView(): LanguageView[] {
    return languagesOf(this.world).flatMap((language) => {
      const { id, name, description, difficulty } = language;
      const skills = this.#skills(language);
      const level = Math.max(...Object.values(skills));
      const words = Math.max(...SKILLS.map((skill) => this.learntWords(language, skill).size));
      return level > 0 || this.state.words.has(id) ? [{ id, name, description, difficulty, level, skills, words }] : [];
    });
  }

  #skills(language: Language): Record<Skill, number> {
    const level = (skill: Skill) => this.level(language, skill);
    return { understand: level('understand'), speak: level('speak'), read: level('read') };
  }

  #change(language: Language, only: Skill | null, to: (level: number) => number): void {
    const before = this.#skills(language);
    const after = { ...before };
    for (const skill of only ? [only] : SKILLS) after[skill] = to(before[skill]);
    this.state.levels = { ...this.state.levels, [language.id]: after };

    for (const [event, sign] of [
      ['learned', 1],
      ['forgot', -1],
    ] as const) {
      const skills = SKILLS.filter((skill) => Math.sign(after[skill] - before[skill]) === sign);
      if (skills.length === 0) continue;
      const change = { language: language.id, level: Math.max(...skills.map((skill) => after[skill])), skills };
      notify(this.entity, event, change);
      this.entity.emit(event, change);
    }
  }
}
