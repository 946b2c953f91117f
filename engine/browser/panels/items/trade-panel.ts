import type { ExchangeView, Lot, ShopView, StackView } from '../../../play/item-view.ts';
import type { View } from '../../../play/view.ts';
import type { Game } from '../../game.ts';
import { type Child, h, redraw } from '../../page/dom.ts';
import type { Panel } from '../../page/panel.ts';
import { grid, nameOf, SLOTS_CSS, slot, stacksIn } from './slots.ts';

const css = `${SLOTS_CSS}
.rg-wares { margin: 0 0 .9em; padding: 0; list-style: none }
.rg-wares li { display: grid; grid-template-columns: 3em 1fr auto; align-items: center; gap: .7em; padding: .35em 0 }
.rg-wares li + li { border-top: 1px dotted var(--rg-line) }
.rg-wares h4 { margin: 0; font: 500 1.12em / 1.15 var(--rg-book-font) }
.rg-wares h4 small { margin-left: .5em; color: var(--rg-faint); font: italic .76em var(--rg-font); white-space: nowrap }
.rg-price { display: flex; flex-wrap: wrap; gap: 0 .7em; font-size: .92em; font-variant-numeric: lining-nums }
.rg-price .rg-icon { width: 1.35em; height: 1.35em; margin-right: .15em }
.rg-price small { color: var(--rg-faint); font-size: 1em }
.rg-offers { display: grid; grid-template-columns: 1fr 1fr; gap: 1em }
.rg-offers h3 { overflow-wrap: anywhere }
.rg-trade .rg-row { justify-content: center }
`;

const playerName = ({ view }: Game, player: string): string =>
  view.entities.find(({ uid }) => uid === player)?.parts.player?.name ?? 'Someone';

function shopCounter(game: Game, { name, wares }: ShopView, carried: StackView[]): Child {
  const cost = ({ prefab, name, count }: Lot): Child => {
    const owned = carried.reduce((sum, stack) => sum + (stack.prefab === prefab ? stack.count : 0), 0);
    const short = owned < count && h('small', {}, ` (you have ${owned})`);
    return h('span', {}, game.icon(prefab), `${count} × ${name}`, short);
  };
  const rows = wares.map(({ stock, price, affordable, ...lot }, ware) => {
    const onclick = (): void => game.send({ type: 'buy', ware });
    const canBuy = affordable && stock > 0;
    const buy = { class: canBuy && 'rg-primary', disabled: !canBuy, 'aria-label': `Buy ${lot.name}`, 'data-key': ware };
    const heading = h('h4', {}, nameOf(lot), h('small', {}, stock > 0 ? `${stock} left` : 'sold out'));
    const terms = h('div', {}, heading, h('div', { class: 'rg-price' }, price.length > 0 ? price.map(cost) : 'Free'));
    return h('li', {}, slot(game, lot, { 'aria-hidden': 'true' }), terms, h('button', { ...buy, onclick }, 'Buy'));
  });
  return [h('h3', {}, name), h('ul', { class: 'rg-wares' }, rows)];
}

function exchangeTable(game: Game, exchange: ExchangeView, carried: StackView[]): Child {
  const { partner, revision, mine, theirs, confirmed, partnerConfirmed } = exchange;
  const name = playerName(game, partner);
  const offered = (uid: string): number => mine.find((lot) => lot.uid === uid)?.count ?? 0;
  const mover = (lot: Lot & { uid: string }, step: number): Child => {
    const onclick = (): void => game.send({ type: 'offer', item: lot.uid, count: offered(lot.uid) + step });
    const label = `${step > 0 ? 'Offer' : 'Take back'} one of ${nameOf(lot)}`;
    return slot(game, lot, { onclick, 'aria-label': label, 'data-key': `${lot.uid} ${step}` });
  };
  const pile = (title: string, slots: Child[]): Child =>
    h('div', {}, h('h3', {}, title), grid(slots.length > 0 ? slots : slot(game, null)));
  const kept = carried.map((stack) => ({ ...stack, count: stack.count - offered(stack.uid) }));
  const onclick = (): void => game.send({ type: 'confirmExchange', revision });
  const standing = confirmed ? `Waiting for ${name}.` : partnerConfirmed ? `${name} agrees.` : '';
  return [
    h(
      'div',
      { class: 'rg-offers' },
      pile(
        'You give',
        mine.map((lot) => mover(lot, -1)),
      ),
      pile(
        `${name} gives`,
        theirs.map((lot) => slot(game, lot)),
      ),
    ),
    pile(
      'Choose what to offer',
      kept.filter(({ count }) => count > 0).map((lot) => mover(lot, 1)),
    ),
    h(
      'div',
      { class: 'rg-row' },
      h('span', { class: 'rg-note', role: 'status' }, standing),
      h('button', { class: 'rg-primary', disabled: confirmed, 'data-key': 'agree', onclick }, 'Agree'),
    ),
  ];
}

function dealing({ own }: View) {
  const [shop, exchange] = [own.customer?.shop, own.barterer?.exchange];
  return shop || exchange ? { shop, exchange, carried: stacksIn(own.inventory?.slots) } : undefined;
}

/** A trader's shop, or an exchange with another player. It opens whenever the player is in either. */
export function tradePanel(): Panel {
  return {
    id: 'trade',
    title: 'Trade',
    place: 'side',
    css,
    mount(element, game) {
      game.onNotice(({ name, data }) => {
        if (name === 'exchangeProposed') game.toast(`${playerName(game, data.from)} would like to trade with you.`);
        if (name === 'exchanged') game.toast('The exchange is done.');
        if (name === 'exchangeCancelled') game.toast('The exchange is off.');
      });
      game.watch(dealing, (deal, before) => {
        if (deal?.exchange) redraw(element, exchangeTable(game, deal.exchange, deal.carried));
        else if (deal?.shop) redraw(element, shopCounter(game, deal.shop, deal.carried));
        if (!deal) game.close('trade');
        else if (!before) game.open('trade');
      });
    },
    onDismiss(game) {
      if (game.view.own.barterer?.exchange) game.send({ type: 'cancelExchange' });
      if (game.view.own.customer?.shop) game.send({ type: 'leaveShop' });
    },
  };
}
