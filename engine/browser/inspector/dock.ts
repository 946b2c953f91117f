import type { Game } from '../game.ts';
import { h } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';
import { entityDetails, entityList } from './entity-page.ts';
import type { Inspection } from './inspection.ts';
import { css } from './inspector-css.ts';
import { eventsPage, type Page, spawnPage, timePage } from './pages.ts';
import { transport } from './transport.ts';

const REFRESH_SECONDS = 0.1;

function entitiesPage(inspection: Inspection): Page {
  const parts = [entityList(inspection), entityDetails(inspection)];
  const refresh = (): void => {
    for (const [, refreshPart] of parts) refreshPart();
  };
  return [parts.map(([element]) => element), refresh];
}

function mountDock(game: Game, inspection: Inspection): void {
  const pages = {
    Entities: entitiesPage(inspection),
    Spawn: spawnPage(inspection, game),
    Events: eventsPage(inspection),
    Time: timePage(inspection, game),
  };
  const tabs = Object.entries(pages).map(([name, [content, refresh]]) => {
    const section = h('section', { 'aria-label': name }, content);
    return { name, section, refresh, button: h('button', { onclick: () => showTab(name) }, name) };
  });
  const showTab = (shown: string): void => {
    for (const { name, section, button } of tabs) {
      section.hidden = name !== shown;
      button.ariaPressed = String(name === shown);
    }
  };
  const [controls, refreshControls] = transport(inspection);
  const alert = h('p', { role: 'alert' });
  const dock = h(
    'aside',
    { class: 'rgi', 'aria-label': 'Inspector', hidden: true },
    h('header', {}, controls, alert),
    h(
      'nav',
      {},
      tabs.map(({ button }) => button),
    ),
    tabs.map(({ section }) => section),
  );
  const mark = h('div', { class: 'rgi-mark', hidden: true });
  showTab('Entities');
  document.body.append(dock);
  game.element.querySelector('.rg-labels')?.append(mark);
  game.signal.addEventListener('abort', () => dock.remove());

  const toggle = (event: KeyboardEvent): void => {
    const isTyping = event.target instanceof Element && event.target.matches('input:not([type=range]), textarea');
    if (event.key !== 'F2' && (event.code !== 'Backquote' || isTyping)) return;
    event.preventDefault();
    dock.hidden = !dock.hidden;
    if (dock.hidden) game.element.focus();
  };
  addEventListener('keydown', toggle, { signal: game.signal });
  // After a click on a button, the keys steer the player again.
  dock.addEventListener('click', ({ detail, target }) => {
    if (detail > 0 && target instanceof Element && target.closest('button')) game.element.focus();
  });
  game.onPick((_point, uids) => {
    // Each click takes the next of the things that lie over each other, such as a portal and its effect.
    const uid = uids[(uids.indexOf(inspection.selected ?? '') + 1) % uids.length];
    if (dock.hidden || uid === undefined || !tabs.some(({ name, section }) => name !== 'Spawn' && !section.hidden))
      return false;
    inspection.select(uid);
    return true;
  });

  let [wait, selected] = [0, inspection.selected];
  game.onFrame((seconds) => {
    if (inspection.complaint !== alert.textContent) {
      alert.textContent = inspection.complaint;
      if (inspection.complaint) dock.hidden = false;
    }
    const place = dock.hidden ? undefined : inspection.positionOf(inspection.selected ?? '');
    const pixels = place && game.project(place);
    if (mark.hidden !== !pixels) mark.hidden = !pixels;
    if (pixels) mark.style.translate = `${pixels.x}px ${pixels.y}px`;
    wait -= seconds;
    if (dock.hidden || wait > 0) return;
    wait = REFRESH_SECONDS;
    if (selected !== inspection.selected) showTab('Entities');
    selected = inspection.selected;
    refreshControls();
    for (const { section, refresh } of tabs) if (!section.hidden) refresh();
  });
}

/** The inspector's dock, and the line of the settings that says how to open it. */
export function inspectorPanel(inspection: Inspection): Panel {
  return {
    id: 'inspector',
    title: 'Development',
    place: 'settings',
    css,
    mount(element, game) {
      element.append(h('p', {}, h('kbd', {}, 'F2'), ' or ', h('kbd', {}, '`'), ' opens the inspector.'));
      mountDock(game, inspection);
    },
  };
}
