import type { SlotView, StackView } from '../../../play/item-view.ts';
import type { Input, View } from '../../../play/view.ts';
import type { Game } from '../../game.ts';
import { type Child, h, redraw } from '../../page/dom.ts';
import { glyphs } from '../../page/glyphs.ts';
import type { Panel } from '../../page/panel.ts';
import { grid, nameOf, SLOTS_CSS, slot, stacksIn } from './slots.ts';

const css = `${SLOTS_CSS}
.rg-chosen { position: sticky; bottom: -.5em; min-height: 4.6em; margin: 0 -.3em -.5em; padding: .4em .3em .5em; border-top: 1px solid var(--rg-line); background: var(--rg-parchment) }
.rg-chosen:has(.rg-note) { position: static; display: grid; place-items: center; background: none; text-align: center }
.rg-chosen h4 { margin: 0 0 .25em; font: 500 1.2em var(--rg-book-font) }
`;

/** Whoever offers one of these actions is likely to take gifts. */
const TAKING = ['give', 'trade', 'build', 'unlock'];

/** Some slots, and the uid of what has them. */
interface Holder {
  uid: string | null;
  name: string;
  slots: readonly SlotView[];
}

function belongings({ own, self }: View) {
  const taker = own.interactor?.targets.find(({ actions }) => actions.some(({ id }) => TAKING.includes(id)))?.uid;
  return { self, taker, slots: own.inventory?.slots, container: own.hands?.container ?? undefined };
}

type Belongings = ReturnType<typeof belongings>;

/** The player, the open chest, and every bag in either. */
function holdersOf({ self, slots = [], container }: Belongings): Holder[] {
  const withBags = (holder: Holder): Holder[] => [
    holder,
    ...stacksIn(holder.slots).flatMap(({ uid, name, slots }) => (slots ? [{ uid, name, slots }] : [])),
  ];
  return [{ uid: self, name: '', slots }, ...(container ? [container] : [])].flatMap(withBags);
}

/** What can be done with a stack, by label. */
function deedsFor(stack: StackView, { self, taker, slots, container }: Belongings): [label: string, input: Input][] {
  const item = stack.uid;
  const carried = stacksIn(slots);
  if (!carried.includes(stack)) return [['Take', { type: 'moveItem', item, into: self }]];
  const twin = carried.find((other) => other !== stack && other.prefab === stack.prefab && other.count < other.stack);
  const deeds: ([string, Input] | false | undefined)[] = [
    ...stack.actions.map(({ id, label }): [string, Input] => [label, { type: 'interact', target: item, action: id }]),
    taker !== undefined && ['Give', { type: 'give', item, to: taker }],
    container && ['Store', { type: 'moveItem', item, into: container.uid }],
    stack.count > 1 && ['Split', { type: 'split', item, count: Math.floor(stack.count / 2) }],
    twin && stack.count < stack.stack && ['Stack', { type: 'merge', item, into: twin.uid }],
    ['Drop', { type: 'drop', item }],
  ];
  return deeds.filter((deed) => !!deed);
}

function mount(element: HTMLElement, game: Game): void {
  let chosenUid: string | undefined;

  const draw = (): void => {
    const held = belongings(game.view);
    const holders = holdersOf(held);
    const chosen = holders.flatMap(({ slots }) => slots).find((stack) => stack?.uid === chosenUid);
    const hollow = (stack: SlotView, at: number, { uid }: Holder): Child => {
      const onclick = (): void => {
        if (!stack) game.send({ type: 'moveItem', item: chosenUid, into: uid, slot: at });
        else chosenUid = stack === chosen ? undefined : stack.uid;
        draw();
      };
      const pressed = stack && String(stack === chosen);
      return slot(game, stack, {
        onclick,
        disabled: !stack && !chosen,
        'aria-pressed': pressed,
        'data-key': `${uid} ${at}`,
      });
    };
    const button = ([label, input]: [string, Input], at: number): Child =>
      h(
        'button',
        { class: at === 0 && label !== 'Drop' && 'rg-primary', 'data-key': label, onclick: () => game.send(input) },
        label,
      );
    const advice =
      stacksIn(held.slots).length > 0
        ? 'Choose a thing to use, or to move to an empty place.'
        : 'You carry nothing yet.';
    redraw(
      element,
      holders.map((holder) => [
        holder.name && h('h3', {}, holder.name),
        grid(holder.slots.map((stack, at) => hollow(stack, at, holder))),
      ]),
      h(
        'div',
        { class: 'rg-chosen' },
        chosen
          ? [h('h4', {}, nameOf(chosen)), h('div', { class: 'rg-row' }, deedsFor(chosen, held).map(button))]
          : h('p', { class: 'rg-note' }, advice),
      ),
    );
  };

  game.onNotice(({ name, data }) => {
    if (name === 'examined') game.toast(h('b', {}, data.name), ' · ', game.text(data.spans));
  });
  game.watch(belongings, ({ container }, before) => {
    if (container && container.uid !== before?.container?.uid) game.open('inventory');
    draw();
  });
}

/** What the player carries, with their bags and any chest that they have open. */
export function inventoryPanel(): Panel {
  return {
    id: 'inventory',
    title: 'Belongings',
    place: 'side',
    menu: { key: 'i', icon: glyphs.bag },
    css,
    mount,
    onDismiss: (game) => game.view.own.hands?.container && game.send({ type: 'closeContainer' }),
  };
}
