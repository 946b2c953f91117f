import type { Lot, SlotView, StackView } from '../../../play/item-view.ts';
import type { Game } from '../../game.ts';
import { type Attributes, type Child, h } from '../../page/dom.ts';

export const SLOTS_CSS = `
.rg-slots { display: grid; grid-template-columns: repeat(auto-fill, minmax(3.2em, 1fr)); gap: .35em; margin-bottom: .8em }
.rg-slot {
  position: relative; display: grid; place-items: center; aspect-ratio: 1; border-radius: .7em .55em / .55em .7em; background: var(--rg-wash);
  box-shadow: inset 0 .1em .35em #4a280855, 0 1px 0 #fff8; transition: background .12s;
}
.rg-slot:disabled { opacity: .6 }
button.rg-slot:enabled:hover { background: color-mix(in srgb, var(--rg-accent) 25%, transparent) }
button.rg-slot[aria-pressed=true]:enabled { background: color-mix(in srgb, var(--rg-accent) 45%, #fff6); box-shadow: 0 0 0 2px var(--rg-ink) }
.rg-slot .rg-icon { position: absolute; inset: 12%; width: auto; height: auto; font-size: 1.5em; filter: drop-shadow(0 1px 1px #0005) }
.rg-count {
  position: absolute; right: -.1em; bottom: -.1em; min-width: 1.5em; padding: 0 .35em; border-radius: 1em; background: var(--rg-ink); color: var(--rg-paper);
  font-size: .8em; font-variant-numeric: lining-nums; line-height: 1.45; text-align: center;
}
`;

export const nameOf = ({ name, count }: Lot): string => (count > 1 ? `${name} × ${count}` : name);

/** Every stack in some slots, and in the bags among them. */
export const stacksIn = (slots: readonly SlotView[] = []): StackView[] =>
  slots.flatMap((stack) => (stack ? [stack, ...stacksIn(stack.slots)] : []));

/** A hollow that shows a lot. It is a button if it has `onclick`. */
export function slot(game: Game, lot: Lot | null, attributes: Attributes = {}): HTMLElement {
  const label = lot ? nameOf(lot) : 'Empty';
  const count = lot && lot.count > 1 && h('span', { class: 'rg-count' }, lot.count);
  return h(
    attributes.onclick ? 'button' : 'span',
    { class: 'rg-bare rg-slot', title: label, 'aria-label': label, role: !attributes.onclick && 'img', ...attributes },
    lot && game.icon(lot.prefab),
    count,
  );
}

export const grid = (...slots: Child[]): HTMLElement => h('div', { class: 'rg-slots' }, slots);
