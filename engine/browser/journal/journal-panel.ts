import type { JournalView, JournalWord } from '../../play/journal-view.ts';
import type { View } from '../../play/view.ts';
import type { Game } from '../game.ts';
import { h, redraw } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';
import type { Guess } from '../presentation.ts';
import { JOURNAL_CSS } from './journal-css.ts';
import { wordPage } from './word-page.ts';

type WordName = Pick<JournalWord, 'language' | 'latin'>;

const isSame = (a: WordName, b: WordName | undefined): boolean => a.language === b?.language && a.latin === b.latin;

/** The guesses in a player's journal, for a presentation's `guesses`. */
export const journalGuesses = (view: View): readonly Guess[] | undefined => view.own.journal?.words;

/** The window of the `Journal` component: the words met, the sentences that held each, and a field for a guess. */
export function journalPanel(): Panel {
  return {
    id: 'journal',
    title: 'Journal',
    place: 'window',
    menu: { key: 'j', icon: 'M6 3h13v18H6a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM8 3v18M11.5 8h4.5M11.5 12h3' },
    css: JOURNAL_CSS,
    mount,
  };
}

function mount(element: HTMLElement, game: Game): void {
  const hint = h('p', { class: 'rg-journal-hint' });
  const page = h('div', { class: 'rg-journal-page' });
  const index = h('div', { class: 'rg-journal-index' });
  element.append(hint, h('div', { class: 'rg-journal-spread' }, page, index));

  let journal: JournalView | undefined;
  let chosen: WordName | undefined;
  let shown = '';

  const draw = (): void => {
    if (!journal) return;
    const { words, clues, batch } = journal;
    const word = words.find((word) => isSame(word, chosen)) ?? words.find((word) => !word.meaning) ?? words[0];
    chosen = word;
    hint.textContent = word
      ? `Guess what a word means. Whenever ${batch} guesses are right, they become words that you know.`
      : 'Words that you cannot read will be noted here.';
    redraw(index, indexOf(journal, word, choose, game));

    // The page is left alone unless it has changed, so a guess that is half typed survives a new word.
    const quoted = word?.clues.flatMap((at) => clues[at] ?? []) ?? [];
    const content = JSON.stringify([word?.language, word?.latin, word?.meaning, quoted]);
    if (content !== shown) redraw(page, word && wordPage(word, quoted, game));
    shown = content;
  };
  const choose = (word: WordName): void => {
    chosen = word;
    draw();
    page.querySelector('input')?.focus();
  };

  game.watch(
    (view) => view.own.journal,
    (latest) => {
      journal = latest;
      draw();
    },
  );
  game.onNotice((notice) => {
    if (notice.name === 'guessesConfirmed') game.toast(`You guessed right: ${notice.data.words.join(', ')}.`);
  });
  game.element.addEventListener(
    'rg-word',
    (event) => {
      const { language, latin } = (event as CustomEvent<WordName>).detail;
      const word = { language, latin: latin.toLowerCase() };
      if (!journal?.words.some((noted) => isSame(noted, word))) return;
      game.open('journal');
      choose(word);
    },
    { signal: game.signal },
  );
}

function indexOf(journal: JournalView, chosen: WordName | undefined, choose: (word: WordName) => void, game: Game) {
  const button = (word: JournalWord) =>
    h(
      'button',
      {
        type: 'button',
        class: word.meaning ? 'rg-journal-word rg-journal-solved' : 'rg-journal-word',
        'data-key': `${word.language} ${word.latin}`,
        'aria-pressed': String(isSame(word, chosen)),
        onclick: () => choose(word),
      },
      word.meaning
        ? `✓ ${word.meaning}`
        : game.text([{ text: word.glyphs, foreign: true, language: word.language, latin: word.latin }]),
    );
  return journal.languages.map(({ id, name }) => [
    h('h3', {}, name),
    h('div', { role: 'group', 'aria-label': name }, journal.words.filter((word) => word.language === id).map(button)),
  ]);
}
