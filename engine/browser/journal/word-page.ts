import type { JournalClue, JournalWord } from '../../play/journal-view.ts';
import type { Span } from '../../text/span.ts';
import type { Game } from '../game.ts';
import { type Child, h } from '../page/dom.ts';

/** One word of the journal: the field for a guess at it, and the sentences in which it was met. */
export function wordPage(word: JournalWord, clues: readonly JournalClue[], game: Game): Child {
  const isWord = (span: Span): boolean =>
    span.language === word.language && (span.latin ?? span.text).toLowerCase() === word.latin;

  const quote = ({ place, sentence }: JournalClue) =>
    h(
      'li',
      {},
      h(
        'q',
        {},
        sentence.map((span) => (isWord(span) ? h('mark', {}, game.text([span])) : game.text([span]))),
      ),
      h('cite', {}, game.text(place)),
    );

  return [
    h(
      'h3',
      {},
      h('span', { class: 'rg-journal-glyphs', 'aria-hidden': word.glyphs !== word.latin && 'true' }, word.glyphs),
      word.glyphs !== word.latin && h('small', {}, word.latin),
    ),
    word.meaning ? h('p', { class: 'rg-journal-meaning' }, `✓ It means “${word.meaning}”.`) : guessForm(word, game),
    h('ul', { 'aria-label': 'Where you met it' }, clues.map(quote)),
  ];
}

function guessForm({ language, latin, guess }: JournalWord, game: Game): Child {
  let sent = guess ?? '';
  const field = h('input', {
    type: 'text',
    value: sent,
    maxlength: 40,
    placeholder: 'Your guess',
    'aria-label': `Your guess at ${latin}`,
    autocomplete: 'off',
    autocapitalize: 'none',
    enterkeyhint: 'done',
    onblur: () => send(),
  });
  const send = (): void => {
    if (field.value === sent) return;
    sent = field.value;
    game.send({ type: 'guess', language, latin, guess: sent });
    game.announce(sent ? `Noted ${sent} for ${latin}.` : `Rubbed out the guess at ${latin}.`);
  };
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    send();
  };
  const key = (name: string): Child => [h('kbd', {}, name), ' '];
  const manual = [key('◂ ▸'), 'turns a letter, ', key('Y'), 'adds one, ', key('X'), 'rubs one out.'];
  return [
    h('form', { onsubmit }, field, h('button', { type: 'submit' }, 'Note it')),
    h('p', { class: 'rg-journal-manual rg-note rg-for-gamepad' }, manual),
  ];
}
