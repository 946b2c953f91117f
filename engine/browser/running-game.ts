import type { Input, Notice, View } from '../play/view.ts';
import type { Span } from '../text/span.ts';
import type { Area, Particles, Point } from './art/figure.ts';
import type { Picture } from './art/picture.ts';
import type { Sound } from './audio/sound.ts';
import { Controls } from './controls/controls.ts';
import { Feed } from './feed.ts';
import type { Binding, Game, GameStats, PageSession, Where } from './game.ts';
import { Desk } from './page/desk.ts';
import type { Child } from './page/dom.ts';
import { makeIcon } from './page/icon.ts';
import { Labels } from './page/labels.ts';
import { Lettering } from './page/lettering.ts';
import { Messages } from './page/messages.ts';
import type { Presentation } from './presentation.ts';
import { Cast } from './stage/cast.ts';
import type { Theatre } from './theatre.ts';

/** After a longer gap, as when the tab was hidden, the game goes on from where it was instead of catching up. */
const LONGEST_FRAME = 0.25;

/** A presentation playing a session. */
export class RunningGame implements Game {
  readonly element: HTMLElement;
  readonly signal: AbortSignal;
  readonly cast: Cast;
  readonly desk: Desk;
  readonly controls: Controls;
  readonly labels: Labels;
  readonly lettering: Lettering;
  readonly messages = new Messages();
  readonly #presentation: Presentation;
  readonly #session: PageSession;
  readonly #theatre: Theatre;
  readonly #feed: Feed;
  readonly #updates: ((seconds: number) => void)[] = [];
  readonly #pickers: ((point: Point, uids: readonly string[]) => boolean)[] = [];
  #isPausing = false;
  #frames = 0;
  #scriptTime = 0;

  constructor(presentation: Presentation, session: PageSession, theatre: Theatre) {
    this.#presentation = presentation;
    this.#session = session;
    this.#theatre = theatre;
    this.#feed = new Feed(session.view);
    this.element = theatre.element;
    this.signal = theatre.ending.signal;
    this.cast = new Cast(presentation);
    this.lettering = new Lettering(this.element);
    this.labels = new Labels(this);
    this.desk = new Desk(this, () => this.#pauseForPanels());
    this.controls = new Controls(this, this.desk, () => theatre.mixer.wake());
  }

  get view(): View {
    return this.#feed.view;
  }

  get reducedMotion(): boolean {
    return this.#theatre.preferences.reducedMotion;
  }

  get clear(): Area {
    return this.#theatre.clear;
  }

  get zoom(): number {
    return this.#theatre.camera.zoom;
  }

  set zoom(zoom: number) {
    this.#theatre.camera.zoom = Math.max(0.5, Math.min(2, zoom || 1));
  }

  get pan(): Point {
    return this.#theatre.camera.pan;
  }

  set pan(pan: Point) {
    this.#theatre.camera.pan = pan;
  }

  /** Plays one frame: the world moves on, the page hears of it, and the stage shows it. */
  frame(elapsed: number): void {
    const startedAt = performance.now();
    const seconds = Math.min(LONGEST_FRAME, elapsed);
    this.#session.advance(seconds);
    this.cast.follow(this.#session);
    this.#feed.take(this.#session.view);
    if (this.signal.aborted) return;
    this.#theatre.show(this.cast, seconds, this.view.paused);
    this.labels.update(this.cast, this.clear, this.#theatre.obstacles, seconds);
    this.messages.update(seconds);
    for (const update of this.#updates) update(seconds);
    this.#presentation.wallUpdate?.(this, seconds);
    if (this.view.paused) this.#presentation.pausedUpdate?.(this, seconds);
    this.#frames++;
    this.#scriptTime += performance.now() - startedAt;
  }

  /** Offers a click at CSS pixels to each picker, and walks there if none takes it. */
  pick(pixels: Point): void {
    const { x, y } = this.#theatre.camera.toWorld(pixels);
    const point = { x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 };
    const uids = this.cast.at(point).map(([uid]) => uid);
    if (this.#pickers.some((act) => act(point, uids)) || this.view.status !== 'playing') return;
    this.send({ type: 'walkTo', ...point });
  }

  send(input: Input): void {
    this.#session.send(input);
  }

  watch<Data>(select: (view: View) => Data, changed: (data: Data, before: Data | undefined) => void): void {
    this.#feed.watch(select, changed);
  }

  onNotice(react: (notice: Notice) => void): void {
    this.#feed.onNotice(react);
  }

  onFrame(update: (seconds: number) => void): void {
    this.#updates.push(update);
  }

  onPick(act: (point: Point, uids: readonly string[]) => boolean): void {
    this.#pickers.unshift(act);
  }

  bind(binding: Binding, act: () => void): void {
    this.controls.bindings.push({ ...binding, act });
  }

  sound(sound: Sound, { at, pitch, volume }: { at?: Where; pitch?: number; volume?: number } = {}): void {
    this.#theatre.mixer.play(sound, this.#locate(at), pitch, volume);
  }

  burst(particles: Particles, at: Where): void {
    const point = this.#locate(at);
    if (point && !this.reducedMotion) this.#theatre.stage.burst(particles, point);
  }

  shake(distance: number): void {
    this.#theatre.camera.shake(distance);
  }

  toast(...message: Child[]): void {
    this.messages.toast(message);
  }

  announce(message: string): void {
    this.messages.announce(message);
  }

  text(spans: readonly Span[]): HTMLElement {
    return this.lettering.text(spans);
  }

  icon(picture: Picture | string): HTMLElement {
    return makeIcon(picture, this.#presentation, this.#theatre.atelier);
  }

  project(where: Where): Point | undefined {
    const point = (typeof where === 'string' && this.cast.above(where)) || this.#locate(where);
    return point && this.#theatre.camera.toCss(point);
  }

  open(panel: string): void {
    this.desk.open(panel);
  }

  close(panel: string): void {
    this.desk.close(panel);
  }

  isOpen(panel: string): boolean {
    return this.desk.isOpen(panel);
  }

  screenshot(): Promise<Blob> {
    return this.#theatre.stage.screenshot();
  }

  stats(): GameStats {
    const { stage, mixer } = this.#theatre;
    return { ...stage.stats(), frames: this.#frames, scriptTime: this.#scriptTime, loops: mixer.loops };
  }

  stop(): void {
    this.#theatre.ending.abort();
  }

  #locate(where: Where | undefined): Point | undefined {
    if (typeof where !== 'string') return where ?? undefined;
    return this.cast.entities.get(where) ?? this.#session.positionOf(where);
  }

  #pauseForPanels(): void {
    if (this.desk.pauses !== this.#isPausing) this.#session.setPaused?.(this.desk.pauses);
    this.#isPausing = this.desk.pauses;
  }
}
