import type { LoggedEvent } from '../../play/debug/channel.ts';
import type { Point } from '../art/figure.ts';
import type { Game } from '../game.ts';
import { type Child, h } from '../page/dom.ts';
import type { Inspection } from './inspection.ts';
import { live } from './live.ts';

const MOST_EVENTS_SHOWN = 100;

/** One tab of the inspector, and the function that brings it up to date. */
export type Page = [content: Child, refresh: () => void];

export function spawnPage(inspection: Inspection, game: Game): Page {
  const prefab = h(
    'select',
    { 'aria-label': 'Prefab' },
    [...inspection.channel.simulation.scene.prefabsById.keys()].sort().map((id) => h('option', {}, id)),
  );
  const props = h('input', { 'aria-label': 'Props', placeholder: 'Props, as JSON: {"count": 3}', spellcheck: 'false' });
  const spawn = ({ x, y }: Point): void => {
    try {
      const given = JSON.parse(props.value.trim() || '{}');
      inspection.change({ change: 'spawn', world: game.view.world, prefab: prefab.value, x, y, props: given });
    } catch {
      inspection.complain('Props are a JSON record, such as {"count": 3}.');
    }
  };
  const beside = (): void => {
    const { x, y } = game.view.entities.find(({ uid }) => uid === game.view.self) ?? { x: 0, y: 0 };
    spawn({ x: x + 1, y });
  };
  const button = h('button', { onclick: beside }, 'Spawn beside the player');
  game.onPick((point) => {
    const isShown = button.offsetParent !== null;
    if (isShown) spawn(point);
    return isShown;
  });
  const bar = (...children: Child[]): Child => h('div', { class: 'rgi-bar' }, children);
  return [[bar(prefab, props), bar(button), h('p', {}, 'Or click in the game to spawn there.')], () => {}];
}

export function eventsPage(inspection: Inspection): Page {
  const filter = h('input', { type: 'search', 'aria-label': 'Filter', placeholder: 'Name, source or data' });
  const line = ({ tick, name, source, data }: LoggedEvent): Child => {
    const link = source && h('button', { onclick: () => inspection.select(source.uid) }, source.prefab);
    return h('div', {}, h('small', {}, `${tick} `), h('b', {}, name), ' ', link, ' ', h('small', {}, data));
  };
  const [log, show] = live('rgi-events rgi-scrolls', (events: LoggedEvent[]) => events.map(line));
  const refresh = (): void => {
    const wanted = filter.value.toLowerCase();
    const fits = ({ name, source, data }: LoggedEvent): boolean =>
      `${name} ${source?.prefab} ${source?.uid} ${data}`.toLowerCase().includes(wanted);
    show(inspection.channel.events.filter(fits).slice(-MOST_EVENTS_SHOWN).reverse());
  };
  return [[h('div', { class: 'rgi-bar' }, filter), log], refresh];
}

export function timePage(inspection: Inspection, game: Game): Page {
  const [phases, showPhases] = live('rgi-phases', (times: [phase: string, ms: number][]) => {
    const total = times.reduce((sum, [, ms]) => sum + ms, 0);
    return [...times, ['whole tick', total] as const].map(([phase, ms]) => {
      const meter = h('meter', { value: ms, max: total, 'aria-label': phase });
      return h('div', {}, phase, meter, h('output', {}, `${ms.toFixed(3)} ms`));
    });
  });
  const stage = h('p');
  const refresh = (): void => {
    const { renderer, textures, particles } = game.stats();
    showPhases(inspection.channel.phaseTimes);
    stage.textContent = `Stage: ${renderer}, ${textures} textures, ${particles} particles.`;
  };
  return [[h('p', {}, 'The mean of recent ticks, over all worlds.'), phases, stage], refresh];
}
