import { type Game, h, type Panel, redraw } from 'runegate/browser';
import type { Ending } from '../../scene/views.ts';

const css = `
.rg section:has(> .rg-ending) { background: radial-gradient(#271e3344, var(--rg-shade)); }
.rg:has([data-panel=ending]:not([hidden])) .rg-toasts { opacity: 0; }
.rg-ending .ending { display: block; width: min(32em, 100%); max-height: none; margin: auto; padding: 1.4em 1.8em; text-align: center; }
.ending > .rg-icon { width: 6em; height: 6em; }
.ending p { margin: 0 0 0.7em; font: 1.12em / 1.4 var(--rg-book-font); text-wrap: pretty; }
.ending dl { display: flex; justify-content: center; gap: 1.8em; margin: 1.1em 0; }
.ending dl div { display: flex; flex-direction: column-reverse; }
.ending dd { margin: 0; font: 1.9em var(--rg-book-font); font-variant-numeric: lining-nums; }
`;

const SHAPES: Readonly<Record<string, string>> = {
  fox: 'You step out of the light on quiet feet, and every smell in the vale is a sentence.',
  owl: 'You step out of the light with wide eyes, and the dusk is as plain as a page.',
  stag: 'You step out of the light with a crown on your head, and the trees make room.',
};

/** The last page of the game. */
export const endingPanel: Panel = {
  id: 'ending',
  title: 'The end',
  place: 'cover',
  css,
  mount(element, game) {
    const page = h('div', { class: 'rg-paper ending' });
    element.append(page);
    game.watch(
      ({ own }) => own.quest?.ending ?? null,
      (ending) => {
        if (!ending) return game.close('ending');
        redraw(page, lastPage(ending, game));
        game.open('ending');
      },
    );
  },
};

function lastPage({ minutes, guessed, hints }: Ending, game: Game) {
  const { entities, self } = game.view;
  const shape = entities.find(({ uid }) => uid === self)?.parts.character?.id ?? '';
  const figure = (count: number, one: string, many: string) =>
    h('div', {}, h('dt', {}, count === 1 ? one : many), h('dd', {}, count));
  return [
    game.icon(shape),
    h('h2', {}, 'Home'),
    h('p', {}, SHAPES[shape]),
    h(
      'p',
      {},
      'It is the same vale. The gate never led anywhere else: home is wherever you can read the signs. ',
      'A moth settles on your ear. “You took your time,” says Wren, and you understand every word.',
    ),
    h('p', {}, 'Somebody ought to leave a letter for the next traveller.'),
    h(
      'dl',
      {},
      figure(minutes, 'minute', 'minutes'),
      figure(guessed, 'word guessed', 'words guessed'),
      figure(hints, 'hint', 'hints'),
    ),
    h('button', { class: 'rg-primary', onclick: () => game.send({ type: 'playOn' }) }, 'Stay a while'),
  ];
}
