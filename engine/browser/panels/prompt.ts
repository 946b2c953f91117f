import type { View } from '../../play/view.ts';
import type { Game } from '../game.ts';
import { h, redraw } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';
import type { Cast } from '../stage/cast.ts';

const KEYS = [
  { key: 'e', button: 0, onPad: 'A', label: 'Use what is near' },
  { key: 'f', button: 2, onPad: 'X', label: 'Its second action' },
  { key: 'g', button: 3, onPad: 'Y' },
];
const MOST_TRIED = 3;

const css = `
.rg-prompt { display: flex; flex-wrap: wrap; justify-content: center; gap: .45em; padding-bottom: .5em }
.rg-prompt:empty { display: none }
.rg-prompt button { display: flex; align-items: center; gap: .55em; min-height: 2.6em; border-radius: 1.3em; font-size: 1.05em; animation: rg-rise .15s ease-out }
.rg-prompt button:first-child { box-shadow: inset 0 0 0 2px var(--rg-accent), 0 2px 10px #0007; font-weight: 500 }
.rg-prompt button:hover { color: var(--rg-accent) }
.rg-prompt kbd { margin-left: -.3em }
.rg[data-device=touch] .rg-prompt button { padding-inline: 1.4em }
`;

/** What the player can do where they stand, the likeliest first. Of two deeds with one label, the nearer stays. */
function deedsOf({ own }: View): { target: string; action: string; label: string }[] {
  const open: Record<string, string | undefined> = { read: own.reading?.document, trade: own.customer?.shop?.uid };
  const deeds = (own.interactor?.targets ?? [])
    .flatMap(({ uid, actions }) => actions.map(({ id, label }) => ({ target: uid, action: id, label })))
    .filter(({ target, action }) => open[action] !== target)
    .sort((a, b) => Number(a.action === 'examine') - Number(b.action === 'examine'));
  return deeds.filter(({ label }, at) => deeds.findIndex((deed) => deed.label === label) === at).slice(0, KEYS.length);
}

/** A click uses what is under it. The view does not say what can be used from afar, so the world is asked. */
function use(game: Game, point: { x: number; y: number }, uids: readonly string[]): boolean {
  const { own, self } = game.view;
  const others = uids.filter((uid) => uid !== self).slice(0, MOST_TRIED);
  if (!own.interactor || others.length === 0) return false;
  const near = others.find((uid) => own.interactor?.targets.some((target) => target.uid === uid));
  if (!near) game.send({ type: 'walkTo', ...point });
  // Each that has an action overrules the one before, so the likeliest goes last.
  for (const target of near ? [near] : others.toReversed()) game.send({ type: 'interact', target });
  return true;
}

/** The buttons for whatever is in reach, and the ring round the first of it. */
export function promptPanel(cast: Cast): Panel {
  return {
    id: 'prompt',
    title: 'Within reach',
    place: 'bottom',
    css,
    mount(element, game) {
      const act = (at: number) => (): void => {
        const deed = deedsOf(game.view)[at];
        const isCovered = game.element.querySelector('[role=dialog]:not([hidden])');
        if (deed && !isCovered) game.send({ type: 'interact', target: deed.target, action: deed.action });
      };
      for (const [at, binding] of KEYS.entries()) game.bind(binding, act(at));
      game.bind({ key: ' ' }, act(0));
      game.onPick((point, uids) => use(game, point, uids));
      game.watch(deedsOf, (deeds, before) => {
        const [first] = deeds;
        const buttons = deeds.map(({ action, label }, at) => {
          const { key = '', onPad } = KEYS[at] ?? {};
          const hints = [
            h('kbd', { class: 'rg-for-keyboard', 'aria-hidden': 'true' }, key.toUpperCase()),
            h('kbd', { class: 'rg-for-gamepad', 'aria-hidden': 'true' }, onPad),
          ];
          const attributes = { class: 'rg-bare rg-plaque', 'aria-keyshortcuts': key, 'data-action': action };
          return h('button', { ...attributes, onclick: act(at) }, hints, label);
        });
        redraw(element, buttons);
        cast.ringed = first?.target;
        if (first && first.label !== before?.[0]?.label) game.announce(`E: ${first.label}`);
      });
    },
  };
}
