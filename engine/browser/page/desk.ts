import type { Game } from '../game.ts';
import { controlsIn, h } from './dom.ts';
import { glyph, glyphs } from './glyphs.ts';
import type { Edge, Panel } from './panel.ts';

const EDGES: readonly Edge[] = ['top-left', 'top', 'top-right', 'bottom-left', 'bottom', 'bottom-right'];
const FRONT_TO_BACK = ['cover', 'window', 'side'] as const;

interface Placed {
  panel: Panel;
  frame: HTMLElement;
  body: HTMLElement;
  button?: HTMLElement;
}

/** Lays out the panels, and knows which are open. */
export class Desk {
  /** The part of the screen that no side panel takes. */
  readonly clear = h('div', { class: 'rg-clear' });
  readonly element: HTMLElement;
  readonly #menu = h('nav', { class: 'rg-menu', 'aria-label': 'Menu' });
  readonly #side = h('div', { class: 'rg-place-side' });
  readonly #play = h('div', { class: 'rg-play' }, this.clear, this.#side);
  readonly #windows = h('div', { class: 'rg-place-window' });
  readonly #covers = h('div', { class: 'rg-place-cover' });
  readonly #placed = new Map<string, Placed>();
  readonly #game: Game;
  readonly #onChange: () => void;

  constructor(game: Game, onChange: () => void) {
    this.#game = game;
    this.#onChange = onChange;
    this.clear.append(...EDGES.map((edge) => h('div', { class: `rg-place-${edge}` })));
    this.element = h('div', { class: 'rg-desk' }, this.#play, this.#windows, this.#menu, this.#covers);
    this.#windows.addEventListener('click', ({ target }) => target === this.#windows && this.dismiss());
  }

  /** The open panel in front, if any lies over or beside the play. */
  get front(): Placed | undefined {
    const open = this.#open();
    return FRONT_TO_BACK.map((place) => open.findLast(({ panel }) => panel.place === place)).find(Boolean);
  }

  /** True while a window or cover has the controls, so that the player does not walk. */
  get blocks(): boolean {
    return (this.front?.panel.place ?? 'side') !== 'side';
  }

  get pauses(): boolean {
    return this.#open().some(({ panel }) => panel.pauses);
  }

  /** Places every panel and then mounts each, so that one may open another as it mounts. */
  fill(panels: readonly Panel[]): void {
    for (const panel of panels) this.#place(panel);
    for (const { panel, frame, body } of this.#placed.values()) {
      this.#holderOf(panel).append(frame);
      if (panel.css) this.element.prepend(h('style', {}, panel.css));
      if (panel.menu?.key) this.#game.bind({ key: panel.menu.key, label: panel.title }, () => this.#toggle(panel.id));
      panel.mount(body, this.#game);
    }
    this.#changed();
  }

  isOpen(id: string): boolean {
    return this.#placed.get(id)?.frame.hidden === false;
  }

  open(id: string): void {
    const { panel, frame } = this.#find(id);
    if (!frame.hidden) return;
    const alone = panel.place === 'window' || panel.place === 'side';
    const rival = alone && this.#open().find((other) => other.panel.place === panel.place);
    if (rival) this.dismiss(rival.panel.id);
    frame.hidden = false;
    this.#changed();
    const isTyping = !this.blocks && document.activeElement?.matches('input, textarea');
    if (this.front?.frame === frame && !isTyping) frame.focus({ preventScroll: true });
  }

  close(id: string): void {
    const { frame } = this.#find(id);
    if (frame.hidden) return;
    const hadFocus = frame.contains(document.activeElement);
    frame.hidden = true;
    this.#changed();
    if (hadFocus) (this.blocks ? this.front?.frame : this.#game.element)?.focus({ preventScroll: true });
  }

  /** Closes a panel at the player's wish, which a cover does not heed. */
  dismiss(id = this.front?.panel.id): void {
    const panel = this.#placed.get(id ?? '')?.panel;
    if (!panel || panel.place === 'cover') return;
    this.close(panel.id);
    panel.onDismiss?.(this.#game);
  }

  /** Opens the next or the previous panel of the menu. */
  leaf(step: number): void {
    const listed = [...this.#placed.values()].filter(({ button }) => button);
    const { front } = this;
    const at = front ? listed.indexOf(front) : -1;
    const next = listed.at(at < 0 ? Math.min(step, 0) : (at + step) % listed.length);
    if (!next || next === front || front?.panel.place === 'cover') return;
    if (at >= 0) this.dismiss();
    this.#bringForward(next.panel.id);
  }

  /** Moves the focus through the controls of the panel in front. */
  focusNext(step: number): void {
    const controls = this.front ? controlsIn(this.front.frame) : [];
    const at = controls.findIndex((control) => control.matches(':focus'));
    controls.at(at < 0 ? Math.min(step, 0) : (at + step) % controls.length)?.focus();
  }

  /** Scrolls the panel in front, or the part of it that is marked `data-scrolls`. */
  scroll(pixels: number): void {
    const body = this.front?.body;
    (body?.querySelector('[data-scrolls]') ?? body)?.scrollBy(0, pixels);
  }

  #place(panel: Panel): void {
    const { id, title, place, menu } = panel;
    if (this.#placed.has(id)) throw new Error(`Two panels have the id "${id}". Rename one.`);
    const body = h('div', { class: `rg-body rg-${id}` });
    const frame = h('section', { 'data-panel': id, 'aria-label': title }, body);
    if (place === 'settings') frame.prepend(h('h3', {}, title));
    if (place === 'window' || place === 'side') {
      const close = { class: 'rg-bare rg-close', 'aria-label': 'Close', onclick: () => this.dismiss(id) };
      frame.className = 'rg-paper';
      frame.prepend(h('h2', {}, title));
      frame.append(h('button', close, glyph(glyphs.close)));
    }
    if (FRONT_TO_BACK.some((each) => each === place)) {
      Object.assign(frame, { hidden: true, tabIndex: -1, role: place === 'side' ? 'region' : 'dialog' });
    }
    this.#placed.set(id, { panel, frame, body, ...(menu && { button: this.#addToMenu(panel) }) });
  }

  #addToMenu({ id, title, menu: { key, icon = glyphs.page } = {} }: Panel): HTMLElement {
    const toggle = (): void => this.#toggle(id);
    const button = h(
      'button',
      { class: 'rg-bare', title, 'aria-label': title, 'aria-keyshortcuts': key, onclick: toggle },
      glyph(icon),
    );
    if (key) button.append(h('kbd', { 'aria-hidden': 'true' }, key.toUpperCase()));
    return this.#menu.appendChild(button);
  }

  #toggle(id: string): void {
    const isBehind = this.blocks && this.#find(id).panel.place === 'side';
    if (this.isOpen(id) && !isBehind) this.dismiss(id);
    else if (this.front?.panel.place !== 'cover') this.#bringForward(id);
  }

  /** Opens a panel that the player asks for, which must not end up behind a window. */
  #bringForward(id: string): void {
    if (this.blocks) this.dismiss();
    this.open(id);
  }

  #holderOf({ place }: Panel): Element {
    if (place === 'settings') return this.#find('settings').body;
    return this.element.querySelector(`.rg-place-${place}`) ?? this.clear;
  }

  #open(): Placed[] {
    return [...this.#placed.values()].filter(({ frame }) => !frame.hidden);
  }

  #find(id: string): Placed {
    const placed = this.#placed.get(id);
    if (placed) return placed;
    throw new Error(`There is no panel "${id}". The panels are ${[...this.#placed.keys()].join(', ')}.`);
  }

  #changed(): void {
    const places = new Set(this.#open().map(({ panel }) => panel.place));
    this.#side.hidden = !places.has('side');
    this.#windows.hidden = !places.has('window');
    this.#covers.hidden = !places.has('cover');
    for (const behind of [this.#play, this.#windows, this.#menu]) behind.inert = places.has('cover');
    for (const { button, frame } of this.#placed.values()) button?.setAttribute('aria-expanded', `${!frame.hidden}`);
    this.#onChange();
  }
}
