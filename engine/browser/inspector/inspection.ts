import type { Change } from '../../play/debug/change.ts';
import { DebugChannel } from '../../play/debug/channel.ts';
import type { Session } from '../../play/session.ts';
import type { Input, View } from '../../play/view.ts';
import type { Point } from '../art/figure.ts';
import type { SoloGame } from '../solo/solo-game.ts';

const TICK = 1 / 30;

/** A solo game whose time the inspector controls, and what the inspector is looking at. */
export class Inspection implements Session {
  readonly channel: DebugChannel;
  isPaused = false;
  speed = 1;
  /** The tick to go to in the next frame. A drag asks for many, and only the last counts. */
  sought: number | undefined;
  selected: string | undefined;
  /** Why the last change was refused, or what the last tick threw. */
  complaint = '';
  readonly #solo: SoloGame;
  #world: string | undefined;
  #frozen: { of: View; view: View } | undefined;
  /** What the player's hands say now, which a world of the past has not heard. */
  #steering: Input = { type: 'move', x: 0, y: 0 };
  #hasSought = false;

  constructor(solo: SoloGame) {
    this.#solo = solo;
    this.channel = new DebugChannel(solo.simulation, () => performance.now());
    solo.play(this.channel.simulation);
  }

  get view(): View {
    const { view } = this.#solo;
    if (!this.isPaused) return view;
    if (this.#frozen?.of !== view) this.#frozen = { of: view, view: { ...view, paused: true } };
    return this.#frozen.view;
  }

  /** The world whose entities are listed: the player's, until another is chosen. */
  get world(): string {
    return this.#world ?? this.view.world;
  }

  send(input: Input): void {
    if (input.type === 'move') this.#steering = input;
    this.#follow();
    this.#solo.send(input);
  }

  advance(seconds: number): void {
    this.#follow();
    if (this.sought !== undefined) this.#travel(this.sought);
    for (let left = seconds * this.speed; left > 0 && !this.isPaused; left -= TICK) this.#run(Math.min(left, TICK));
  }

  positionOf(uid: string): Point | undefined {
    return this.isPaused ? this.view.entities.find((entity) => entity.uid === uid) : this.#solo.positionOf(uid);
  }

  setPaused(paused: boolean): void {
    this.#follow();
    this.#solo.setPaused(paused);
  }

  close(): void {
    this.#solo.close();
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    this.complaint = '';
  }

  /** One tick on: through what has already happened, if the game stands in its past. */
  step(): void {
    const { tick, last } = this.channel.span;
    this.isPaused = true;
    if (tick < last) this.seek(tick + 1);
    else this.#run(TICK);
  }

  seek(tick: number): void {
    this.isPaused = true;
    this.sought = tick;
    this.complaint = '';
  }

  change(change: Change): void {
    const outcome = this.channel.change(change);
    this.complaint = outcome.ok ? '' : (outcome.detail ?? outcome.reason);
    this.#solo.play(this.channel.simulation);
  }

  select(uid: string): void {
    this.selected = uid;
  }

  showWorld(name: string): void {
    this.#world = name === this.view.world ? undefined : name;
  }

  complain(message: string): void {
    this.complaint = message;
  }

  /** A new game or an import starts a new history. */
  #follow(): void {
    if (this.#solo.simulation === this.channel.simulation) return;
    this.channel.adopt(this.#solo.simulation);
    this.#solo.play(this.channel.simulation);
  }

  #travel(tick: number): void {
    this.sought = undefined;
    this.#hasSought = true;
    this.channel.seek(tick);
    this.#solo.play(this.channel.simulation);
  }

  #run(seconds: number): void {
    const { tick } = this.channel.span;
    if (this.#hasSought && this.view.own.locomotor) this.#solo.send(this.#steering);
    this.#hasSought = false;
    try {
      this.channel.run(() => this.#solo.advance(seconds));
    } catch (error) {
      console.error(error);
      this.isPaused = true;
      this.#travel(tick);
      this.complaint = `Tick ${tick + 1} threw, so the game is paused just before it. ${(error as Error).message}`;
    }
  }
}
