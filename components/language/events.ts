import type { Entity } from '../../engine/index.ts';
import type { Word } from '../../engine/language/words.ts';
import type { LevelChange, Skill, WordLearned } from '../../engine/play/language-view.ts';
import type { Passage } from './passage.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The entity's level in a language rose. */
    learned: LevelChange;
    /** The entity's level in a language fell. */
    forgot: LevelChange;
    wordLearned: WordLearned;
    /** The entity heard or read words that it does not know. Each holds its meaning, so keep them out of views. */
    wordsMet: { language: string; words: Word[]; passage: Passage; skill: Skill; source: Entity | null };
    /** The entity opened a document. */
    documentRead: { document: Entity };
    /** A reader opened the entity. */
    documentOpened: { reader: Entity };
    documentClosed: { reader: Entity };
  }
}
