import type { Span } from '../text/span.ts';

/** Understanding speech, speaking and reading are learnt separately. */
export type Skill = 'understand' | 'speak' | 'read';

/** The skills whose level in a language changed, and the highest of their new levels. */
export interface LevelChange {
  language: string;
  level: number;
  skills: Skill[];
}

/** A single word that was learnt, in lower case. */
export interface WordLearned {
  language: string;
  word: string;
}

/** A document's text as one reader sees it. It has the same spans, by index, at any knowledge. */
export interface DocumentText {
  title: Span[];
  pages: Span[][];
}

/** The document that a player has open. */
export interface ReadingView extends DocumentText {
  /** The uid of the document. */
  document: string;
  prefab: string;
  /** How this reader saw it before its latest retranslation. */
  previous: DocumentText | null;
}

/** A language that a player knows or has met. */
export interface LanguageView {
  id: string;
  name: string;
  description: string;
  /** The level at which the player is fluent. */
  difficulty: number;
  /** The level of the best skill. */
  level: number;
  skills: Record<Skill, number>;
  /** How many single words the player has learnt. */
  words: number;
}

declare module './view.ts' {
  interface PrivateViews {
    reading: ReadingView | null;
    languages: LanguageView[];
  }
  interface Notices {
    learned: LevelChange;
    forgot: LevelChange;
    wordLearned: WordLearned;
    documentOpened: Record<string, never>;
    documentClosed: Record<string, never>;
  }
}
