import type { ComponentReport, EntityReport, EntitySummary } from '../../play/debug/report.ts';
import { type Child, h, redraw } from '../page/dom.ts';
import type { Inspection } from './inspection.ts';
import { live } from './live.ts';
import { StateTree, type TreeActions } from './state-tree.ts';

const MOST_LISTED = 200;

/** The list of one world's entities, with its search. Returns the element and the function that refreshes it. */
export function entityList(inspection: Inspection): [HTMLElement, () => void] {
  const { channel } = inspection;
  const search = h('input', { type: 'search', placeholder: 'Prefab, component, tag or uid', 'aria-label': 'Search' });
  const world = h('select', { 'aria-label': 'World', onchange: () => inspection.showWorld(world.value) });
  const row = ({ uid, prefab, name, owner }: EntitySummary): Child =>
    h(
      'button',
      { 'data-key': uid, 'aria-pressed': `${uid === inspection.selected}`, onclick: () => inspection.select(uid) },
      h('b', {}, prefab),
      name,
      h('small', {}, owner && `in ${owner} · `, uid),
    );
  const [list, showList] = live(
    'rgi-list',
    ({ rows, total }: { rows: EntitySummary[]; total: number; selected?: string }) => [
      rows.map(row),
      total === 0 && h('p', {}, 'Nothing matches.'),
      total > rows.length && h('p', {}, `${total - rows.length} more. Search to find them.`),
    ],
  );
  redraw(
    world,
    Object.keys(channel.simulation.worlds).map((name) => h('option', {}, name)),
  );
  let selected: string | undefined;
  const refresh = (): void => {
    const found = channel.search(inspection.world, search.value);
    if (world.value !== inspection.world) world.value = inspection.world;
    showList({ rows: found.slice(0, MOST_LISTED), total: found.length, selected: inspection.selected });
    if (selected !== inspection.selected)
      list.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' });
    selected = inspection.selected;
  };
  return [h('div', {}, h('div', { class: 'rgi-bar' }, world, search), list), refresh];
}

/** The selected entity: each of its components, with the state that can be edited. */
export function entityDetails(inspection: Inspection): [HTMLElement, () => void] {
  const cards = new Map<string, { element: HTMLElement; show(report: ComponentReport): void }>();
  const body = h('div');
  const link = (uid: string): Child => h('button', { onclick: () => inspection.select(uid) }, uid);
  const [head, showHead] = live('rgi-head', (entity: EntityReport['head'] | undefined) => {
    if (!entity) return h('p', {}, 'Click something in the game, or in the list.');
    const { uid, prefab, tags, owner, active, doing } = entity;
    const destroy = h('button', { onclick: () => inspection.change({ change: 'destroy', uid }) }, 'Destroy');
    return [
      h('div', { class: 'rgi-bar' }, h('h3', {}, prefab), h('small', {}, uid, !active && ' · inactive'), destroy),
      doing.map((line) => h('p', { class: 'rgi-doing' }, line)),
      tags.length > 0 && h('p', {}, `Tags: ${tags.join(', ')}`),
      owner && h('p', {}, 'Owned by ', link(owner)),
    ];
  });

  const card = (uid: string, component: string) => {
    const actions: TreeActions = {
      edit: (path, value) => inspection.change({ change: 'set', uid, component, path, value }),
      select: (other) => inspection.select(other),
      complain: (message) => inspection.complain(message),
    };
    const tree = new StateTree(component, [], actions);
    const [notes, showNotes] = live('rgi-notes', (lines: string[]) => lines.map((line) => h('p', {}, line)));
    const element = h('details', { open: true }, h('summary', {}, component), notes, tree.element);
    const show = ({ state, notes }: ComponentReport): void => {
      showNotes(notes);
      tree.show(state);
    };
    return { element: body.appendChild(element), show };
  };

  const refresh = (): void => {
    const report = inspection.selected === undefined ? undefined : inspection.channel.report(inspection.selected);
    const { head, components = [] } = report ?? {};
    showHead(head);
    const keys = components.map(({ id }) => `${head?.uid} ${id}`);
    for (const [key, { element }] of cards) {
      if (keys.includes(key)) continue;
      element.remove();
      cards.delete(key);
    }
    for (const component of components) {
      const key = `${head?.uid} ${component.id}`;
      if (head && !cards.has(key)) cards.set(key, card(head.uid, component.id));
      cards.get(key)?.show(component);
    }
  };
  return [h('div', { class: 'rgi-scrolls' }, head, body), refresh];
}
