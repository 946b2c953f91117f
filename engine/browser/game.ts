import type { Session } from '../play/session.ts';
import type { Input, Notice, View } from '../play/view.ts';
import type { Span } from '../text/span.ts';
import type { Area, Particles, Point } from './art/figure.ts';
import type { Picture } from './art/picture.ts';
import type { Sound } from './audio/sound.ts';
import type { Child } from './page/dom.ts';
import type { Panel } from './page/panel.ts';

/** A point of the world, or the uid of an entity in view. */
export type Where = Point | string | null;

/** A key, a gamepad button, or both. */
export interface Binding {
  /** As `KeyboardEvent.key` gives it, in either letter case. */
  key?: string;
  /** Its number in the standard gamepad layout. */
  button?: number;
  /** Lists the binding in the settings window. */
  label?: string;
}

/** A session with what it adds to the page, such as its saves or the state of its connection. */
export interface PageSession extends Session {
  readonly panels?: readonly Panel[];
  /** Called when the game stops. */
  close?(): void;
}

/** Counts that show whether a game is idle when it should be, and whether it leaks. */
export interface GameStats {
  renderer: 'webgl' | 'canvas';
  frames: number;
  /** The frames in which something had changed, so that the stage was drawn. */
  draws: number;
  /** The script time of all frames so far, in milliseconds. */
  scriptTime: number;
  textures: number;
  particles: number;
  /** The sounds that are looping now. */
  loops: number;
}

/** A running game, as panels and reactions see it. Nothing here reaches the world except `send`. */
export interface Game {
  readonly view: View;
  /** The element that holds the stage and every panel. */
  readonly element: HTMLElement;
  /** Aborts when the game stops. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
  /** True when the player, or their system, asks for less movement. */
  readonly reducedMotion: boolean;
  /** The part of `element` that no large panel covers, in CSS pixels. The camera keeps the player in its middle. */
  readonly clear: Area;
  /** How close the camera is, from 0.5 to 2. */
  zoom: number;
  /** How far the camera looks away from the player, in units. */
  pan: Point;

  send(input: Input): void;
  /** Calls `changed` now, and again whenever what `select` picks differs in content. */
  watch<Data>(select: (view: View) => Data, changed: (data: Data, before: Data | undefined) => void): void;
  /** Calls `react` once for each notice. */
  onNotice(react: (notice: Notice) => void): void;
  /** Calls `update` every frame with the wall time since the last, paused or not. */
  onFrame(update: (seconds: number) => void): void;
  /** Calls `act` when the player clicks or taps the world. Returning true keeps the player from walking there. */
  onPick(act: (point: Point, uids: readonly string[]) => boolean): void;
  /** Calls `act` at each press, except while the player is typing. */
  bind(binding: Binding, act: () => void): void;

  /** Plays a sound once: placed by distance with `at`, and higher or lower with `pitch`, where 1 is as made. */
  sound(sound: Sound, options?: { at?: Where; pitch?: number; volume?: number }): void;
  burst(particles: Particles, at: Where): void;
  /** Shakes the camera by up to `distance` units, dying away. */
  shake(distance: number): void;
  /** Shows a short message, and reads it to a screen reader. */
  toast(...message: Child[]): void;
  /** Tells a screen reader alone. */
  announce(message: string): void;
  /**
   * Makes DOM of spans, with foreign words marked and the player's guesses kept over them. A click on such a word
   * sends `element` an `rg-word` event, whose `detail` is `{ language, latin }`.
   */
  text(spans: readonly Span[]): HTMLElement;
  /** Makes a square element that shows a picture's first frame, or the icon of a prefab id. */
  icon(picture: Picture | string): HTMLElement;
  /** Where a point, or the top of an entity, is in this frame: in CSS pixels from the top left of `element`. */
  project(where: Where): Point | undefined;

  open(panel: string): void;
  close(panel: string): void;
  isOpen(panel: string): boolean;

  /** The stage as a PNG, without panels. */
  screenshot(): Promise<Blob>;
  stats(): GameStats;
  /** Ends the game and frees every listener, timer, texture and sound. */
  stop(): void;
}
