import type { View } from '../../play/view.ts';
import { plainText, type Span } from '../../text/span.ts';
import type { Area } from '../art/figure.ts';
import type { Game } from '../game.ts';
import type { Cast } from '../stage/cast.ts';
import { h } from './dom.ts';
import { Pins } from './pin.ts';

const LONGEST_SPEECH = 12;

interface Caption {
  name: string | undefined;
  speech: readonly Span[] | undefined;
  channel: string | undefined;
}

/** The name tags and speech bubbles over the stage. They are DOM, so they cost no texture and are always sharp. */
export class Labels {
  readonly element = h('div', { class: 'rg-labels', 'aria-hidden': 'true' });
  readonly #labels = new Map<string, { element: HTMLElement; content: string; speaks: boolean }>();
  readonly #said = new Map<string, { spans: readonly Span[]; channel: string; secondsLeft: number }>();
  readonly #game: Game;
  readonly #pins: Pins;
  /** The view that the labels were written for, unless they are out of date. */
  #view: View | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.#pins = new Pins(game.signal);
    game.onNotice(({ name, data }) => {
      if (name !== 'speech') return;
      const secondsLeft = Math.min(LONGEST_SPEECH, 3.5 + plainText(data.spans).length / 12);
      this.#said.set(data.speaker, { ...data, secondsLeft });
      this.#view = undefined;
    });
  }

  update(cast: Cast, room: Area, obstacles: readonly Area[], seconds: number): void {
    for (const [speaker, said] of this.#said) {
      if (!this.#game.view.paused) said.secondsLeft -= seconds;
      if (said.secondsLeft > 0) continue;
      this.#said.delete(speaker);
      this.#view = undefined;
    }
    if (this.#game.view !== this.#view) this.#write(cast);
    for (const [uid, { element, speaks }] of this.#labels) {
      const top = this.#game.project(uid);
      const onScreen = top && top.x > 0 && top.x < room.width && top.y > -60 && top.y < room.y + room.height;
      if (element.hidden !== !onScreen) element.hidden = !onScreen;
      // A name that slid about would seem to be someone else's, but what is said has to be read.
      if (onScreen) this.#pins.hold(element, top, room, speaks ? obstacles : []);
    }
  }

  #write(cast: Cast): void {
    const { view } = this.#game;
    this.#view = view;
    const captioned = new Set<string>();
    for (const { uid, parts } of view.entities) {
      const figure = cast.entities.get(uid)?.figure;
      const said = this.#said.get(uid);
      const name = (figure?.name ?? (uid !== view.self && parts.player?.name)) || undefined;
      const speech = said?.spans ?? (figure?.speech || undefined);
      if (!figure || !(name || speech?.length)) continue;
      captioned.add(uid);
      this.#show(uid, { name, speech, channel: said?.channel });
    }
    for (const [uid, { element }] of this.#labels) {
      if (captioned.has(uid)) continue;
      this.#pins.remove(element);
      this.#labels.delete(uid);
    }
  }

  #show(uid: string, caption: Caption): void {
    const { name, speech, channel } = caption;
    const content = JSON.stringify(caption);
    const label = this.#labels.get(uid);
    if (content === label?.content) return;
    const element = label?.element ?? this.element.appendChild(h('div', { class: 'rg-label' }));
    element.replaceChildren();
    if (speech?.length)
      element.append(h('div', { class: 'rg-bubble', 'data-channel': channel }, this.#game.text(speech)));
    if (name) element.append(h('bdi', { class: 'rg-name' }, name));
    this.#labels.set(uid, { element, content, speaks: Boolean(speech?.length) });
  }
}
