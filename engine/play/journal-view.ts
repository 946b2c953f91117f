import type { Span } from '../text/span.ts';

/** A foreign word in a journal. */
export interface JournalWord {
  language: string;
  /** Its Latin spelling in lower case, which names it in a `guess` input. */
  latin: string;
  /** The word as it is drawn. */
  glyphs: string;
  guess: string | null;
  /** What it means, once a guess at it has been confirmed. */
  meaning: string | null;
  /** Where it was met, as positions in the journal's `clues`. */
  clues: number[];
}

/** A sentence that held a foreign word, and where it was met, both as the player reads them now. */
export interface JournalClue {
  place: Span[];
  sentence: Span[];
}

/** A journal as its keeper sees it. Nothing in it tells a right guess from a wrong one until it is confirmed. */
export interface JournalView {
  /** How many guesses must be right at once to be confirmed. */
  batch: number;
  languages: { id: string; name: string }[];
  /** In the order in which they were met. */
  words: JournalWord[];
  clues: JournalClue[];
}

declare module './view.ts' {
  interface PrivateViews {
    journal: JournalView;
  }
  interface Notices {
    /** Guesses were right, and the player has learnt these words. */
    guessesConfirmed: { words: string[] };
  }
}
