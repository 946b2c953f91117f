import type { Span } from '../text/span.ts';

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
  skills: { understand: number; speak: number; read: number };
  /** How many single words the player has learnt. */
  words: number;
}

declare module './view.ts' {
  interface PrivateViews {
    reading: ReadingView | null;
    languages: LanguageView[];
  }
}
