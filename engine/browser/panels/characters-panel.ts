import { h, redraw } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';

const css = `
.rg-characters .rg-paper { width: auto; padding: 1.4em 1.6em 1.6em; text-align: center }
.rg-characters .rg-row { justify-content: center; margin-top: .5em }
.rg-characters button { flex-direction: column; padding: .7em .6em .4em; font-family: var(--rg-book-font) }
.rg-characters button span:last-child::first-letter { text-transform: uppercase }
.rg-characters .rg-icon { width: min(6em, 16cqw); height: min(6em, 16cqw) }
`;

/** The choice of a new character, which a finished portal offers. Each shows the icon that has its id. */
export function charactersPanel(): Panel {
  return {
    id: 'characters',
    title: 'Choose your character',
    place: 'cover',
    css,
    mount(element, game) {
      const choice = (character: string): HTMLElement => {
        const onclick = (): void => game.send({ type: 'chooseCharacter', character });
        return h('button', { onclick }, game.icon(character), h('span', {}, character));
      };
      game.watch(
        ({ own }) => own.character?.choices ?? [],
        (choices) => {
          const note = h(
            'p',
            { class: 'rg-note' },
            'What you carried stays behind. What you have learnt comes with you.',
          );
          const row = h('div', { class: 'rg-row' }, choices.map(choice));
          redraw(element, h('div', { class: 'rg-paper' }, h('h2', {}, 'Who will you be?'), note, row));
          if (choices.length > 0) game.open('characters');
          else game.close('characters');
        },
      );
    },
  };
}
