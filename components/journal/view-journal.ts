import type { Entity } from '../../engine/index.ts';
import type { JournalView, JournalWord } from '../../engine/play/journal-view.ts';
import { joinSpans } from '../../engine/text/span.ts';
import { textFor } from '../language/passage.ts';
import { languagesOf } from '../language/scene-languages.ts';
import type { Clue } from './clues.ts';
import { entriesOf } from './entries.ts';

interface Notes {
  batch: number;
  clues: readonly Clue[];
  guesses: ReadonlyMap<string, string>;
  confirmed: ReadonlySet<string>;
}

/** The words that are still foreign or were guessed, and only those clues that hold one. */
export function viewJournal(reader: Entity, { batch, clues, guesses, confirmed }: Notes): JournalView {
  const entries = entriesOf(reader, clues).filter(({ name, known }) => !known || confirmed.has(name));
  const needed = new Set(entries.flatMap((entry) => entry.clues));
  const quoted = [...clues.entries()].filter(([at]) => needed.has(at));
  const positions = new Map(quoted.map(([at], position) => [at, position]));

  const words = entries.map(
    ({ name, language, latin, glyphs, keys, known, clues }): JournalWord => ({
      language,
      latin,
      glyphs,
      guess: known ? null : (guesses.get(name) ?? null),
      meaning: known ? keys.join(', ') : null,
      clues: clues.flatMap((at) => positions.get(at) ?? []),
    }),
  );
  return {
    batch,
    languages: languagesOf(reader.world).flatMap(({ id, name }) =>
      words.some(({ language }) => language === id) ? { id, name } : [],
    ),
    words,
    clues: quoted.map(([, { place, sentence, skill }]) => ({
      place: joinSpans(textFor(reader, place, 'read')),
      sentence: joinSpans(textFor(reader, sentence, skill)),
    })),
  };
}
