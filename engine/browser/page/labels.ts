import type { View } from '../../play/view.ts';
import type { Span } from '../../text/span.ts';
import type { Game } from '../game.ts';
import type { Cast } from '../stage/cast.ts';
import { h } from './dom.ts';
import { Pins } from './pin.ts';

interface Caption {
  name: string | undefined;
  speech: readonly Span[] | undefined;
}

/** The name tags and speech bubbles over the stage. They are DOM, so they cost no texture and are always sharp. */
export class Labels {
  readonly element = h('div', { class: 'rg-labels', 'aria-hidden': 'true' });
  readonly #labels = new Map<string, { element: HTMLElement; content: string }>();
  readonly #game: Game;
  readonly #pins: Pins;
  #view: View | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.#pins = new Pins(game.signal);
  }

  update(cast: Cast, room: { width: number; height: number }): void {
    if (this.#game.view !== this.#view) this.#write(cast);
    for (const [uid, { element }] of this.#labels) {
      const top = this.#game.project(uid);
      const onScreen = top && top.x > 0 && top.x < room.width && top.y > -60 && top.y < room.height;
      if (element.hidden !== !onScreen) element.hidden = !onScreen;
      if (onScreen) this.#pins.hold(element, top, room);
    }
  }

  #write(cast: Cast): void {
    const { view } = this.#game;
    this.#view = view;
    const captioned = new Set<string>();
    for (const { uid } of view.entities) {
      const figure = cast.entities.get(uid)?.figure;
      const caption = { name: figure?.name || undefined, speech: figure?.speech || undefined };
      if (!figure || !(caption.name || caption.speech?.length)) continue;
      captioned.add(uid);
      this.#show(uid, caption);
    }
    for (const [uid, { element }] of this.#labels) {
      if (captioned.has(uid)) continue;
      this.#pins.remove(element);
      this.#labels.delete(uid);
    }
  }

  #show(uid: string, { name, speech }: Caption): void {
    const content = JSON.stringify([name, speech]);
    const label = this.#labels.get(uid);
    if (content === label?.content) return;
    const element = label?.element ?? this.element.appendChild(h('div', { class: 'rg-label' }));
    element.replaceChildren();
    if (speech?.length) element.append(h('div', { class: 'rg-bubble' }, this.#game.text(speech)));
    if (name) element.append(h('bdi', { class: 'rg-name' }, name));
    this.#labels.set(uid, { element, content });
  }
}
