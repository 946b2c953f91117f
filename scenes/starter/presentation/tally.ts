import { h, type Panel, redraw } from 'runegate/browser';

/** Tells the player the goal, and how near they are. */
export const tally: Panel = {
  id: 'tally',
  title: 'The garden',
  place: 'top-left',
  css: '.rg-tally .rg-plaque { display: grid; gap: .3em; padding: .6em 1em; border-radius: .8em }',
  mount(element, game) {
    // A click on a flower would do its first action. Choosing is the game here, so a click only walks.
    game.onPick((point) => {
      game.send({ type: 'walkTo', ...point });
      return true;
    });
    game.watch(
      ({ entities }) =>
        entities
          .filter(({ prefab }) => prefab === 'flower')
          .map(({ parts }) => parts['state-graph']?.tags.includes('open')),
      (flowers) => {
        const open = flowers.filter(Boolean).length;
        const goal = h('b', {}, `${open} of ${flowers.length} flowers open`);
        const help = open === flowers.length ? 'The moon is in full bloom!' : 'Walk up to one. What is it asking for?';
        const bar = h('progress', { 'aria-label': 'Flowers open', max: flowers.length, value: open });
        redraw(element, h('div', { class: 'rg-plaque' }, goal, bar, help));
      },
    );
  },
};
