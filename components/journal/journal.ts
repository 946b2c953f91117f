import * as z from 'zod/mini';
import { Component, defineInput, type Entity, notify, OK, type Outcome, Player, refuse } from '../../engine/index.ts';
import type { JournalView } from '../../engine/play/journal-view.ts';
import { nameOf } from '../creatures/name-of.ts';
import { LanguageDocument } from '../language/document.ts';
import { LanguageKnowledge } from '../language/knowledge.ts';
import type { Passage } from '../language/passage.ts';
import { type Clue, cluesIn } from './clues.ts';
import { type Entry, entriesOf, nameWord } from './entries.ts';
import { isSameWord } from './same-word.ts';
import { viewJournal } from './view-journal.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The entity's guesses at these words were right, and it has learnt them. */
    guessesConfirmed: { words: string[] };
  }
}

const LONGEST_GUESS = 40;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\s]+/gu;

/**
 * Notes the foreign words that a player meets, and takes their guesses. Right guesses are confirmed in batches, so
 * that trying meanings one by one tells nothing, and become learnt words. The answers are in no view.
 */
export class Journal extends Component {
  static readonly id = 'journal';
  static readonly requires = [LanguageKnowledge];
  static readonly inputs = [
    defineInput(
      'guess',
      z.object({ language: z.string(), latin: z.string(), guess: z.string() }),
      (player, { language, latin, guess }) => player.get(Journal).guess(language, latin, guess),
    ),
  ];
  state = {
    /** How many guesses must be right at once. When fewer words than this are left, all of those must be. */
    batch: 3,
    /** How many sentences it keeps. Past that it forgets the oldest, and first those without a guess. */
    capacity: 200,
    clues: [] as Clue[],
    /** By language and Latin spelling. */
    guesses: new Map<string, string>(),
    confirmed: new Set<string>(),
  };
  /** Which texts it notes. By default not what players say, so that nobody can crowd out another's clues. */
  notes = (source: Entity | null): boolean => !source?.has(Player);
  #view: JournalView | undefined;

  /** Writes a guess beside a word of the journal, named by its Latin spelling. An empty guess rubs one out. */
  guess(language: string, latin: string, guess: string): Outcome<'noSuchWord' | 'tooLong'> {
    if (guess.length > LONGEST_GUESS) return refuse('tooLong', `Keep a guess to ${LONGEST_GUESS} letters.`);
    const name = nameWord(language, latin);
    if (!this.#open.some((entry) => entry.name === name)) {
      return refuse('noSuchWord', 'That word is not waiting for a guess in your journal.');
    }
    const tidy = guess.replace(UNPRINTABLE, ' ').trim();
    if (tidy) this.state.guesses.set(name, tidy);
    else this.state.guesses.delete(name);
    this.review();
    return OK;
  }

  /** @internal Confirms the right guesses, if there are enough of them. */
  review(): void {
    this.#view = undefined;
    const { batch, guesses, confirmed } = this.state;
    if (guesses.size === 0) return;
    const open = this.#open;
    const right = open.filter(({ name, keys }) => keys.some((key) => isSameWord(guesses.get(name) ?? '', key)));
    if (right.length === 0 || right.length < Math.min(batch, open.length)) return;

    for (const { name, language, keys } of right) {
      guesses.delete(name);
      confirmed.add(name);
      for (const key of keys) this.entity.get(LanguageKnowledge).learnWord(language, key);
    }
    const words = right.flatMap(({ keys }) => keys);
    notify(this.entity, 'guessesConfirmed', { words });
    this.entity.emit('guessesConfirmed', { words });
  }

  override awake(): void {
    this.entity.on('wordsMet', ({ passage, skill, source }) => {
      if (!this.notes(source)) return;
      for (const clue of cluesIn(this.entity, passage, skill, placeOf(source))) this.#note(clue);
    });
    for (const event of ['learned', 'forgot', 'wordLearned'] as const) {
      this.entity.on(event, () => {
        this.#view = undefined;
        // Learning may leave fewer words than a batch, and a lesson may teach many words in one tick.
        if (this.timeLeft('review') === undefined) this.after(0, 'review');
      });
    }
  }

  privateView(): JournalView {
    // A frozen view is shared, not copied, so a long journal costs nothing until it changes.
    this.#view ??= Object.freeze(viewJournal(this.entity, this.state));
    return this.#view;
  }

  get #open(): Entry[] {
    return entriesOf(this.entity, this.state.clues).filter(({ known }) => !known);
  }

  #note(clue: Clue): void {
    const { clues, capacity } = this.state;
    const { text, language } = clue.sentence;
    if (clues.some(({ sentence }) => sentence.text === text && sentence.language === language)) return;
    if (clues.length >= capacity) this.#forgetOne();
    clues.push(clue);
    this.#view = undefined;
  }

  #forgetOne(): void {
    const { clues, guesses } = this.state;
    const guessed = () => entriesOf(this.entity, clues).filter(({ name }) => guesses.has(name));
    const needed = new Set(guessed().flatMap((entry) => entry.clues));
    clues.splice(
      Math.max(
        0,
        clues.findIndex((_, at) => !needed.has(at)),
      ),
      1,
    );
    const kept = new Set(guessed().map(({ name }) => name));
    for (const name of guesses.keys()) if (!kept.has(name)) guesses.delete(name);
  }
}

/** A document's title, which may itself be foreign, or else the name of whoever spoke. */
function placeOf(source: Entity | null): Passage {
  const { title, language = null, names = [] } = source?.find(LanguageDocument)?.state ?? {};
  return title ? { text: title, language, names: [...names] } : { text: source ? nameOf(source) : '' };
}
