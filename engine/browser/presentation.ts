import type { Notice, Notices, View } from '../play/view.ts';
import type { Look, WorldLook } from './art/figure.ts';
import type { Picture } from './art/picture.ts';
import type { Sound } from './audio/sound.ts';
import type { Game } from './game.ts';
import type { Panel } from './page/panel.ts';
import type { Theme } from './page/theme.ts';

/** What the screen and speakers do when the player notices something, by the notice's name. */
export type Reactions = { [Name in keyof Notices]?: (notice: Extract<Notice, { name: Name }>, game: Game) => void };

/** The player's guess at one foreign word. */
export interface Guess {
  language: string;
  /** The word's Latin spelling, in any letter case. */
  latin: string;
  guess: string | null;
}

/** How a scene looks and sounds. It knows the scene only by its ids and views, and changes nothing that is saved. */
export interface Presentation {
  title: string;
  /** By prefab id. An entity whose prefab has none is not drawn. */
  looks: Readonly<Record<string, Look>>;
  /** What stands for a prefab in panels, by prefab id. */
  icons?: Readonly<Record<string, Picture>>;
  /** By the world's name. */
  worlds?: Readonly<Record<string, WorldLook | ((view: View) => WorldLook)>>;
  notices?: Reactions;
  /** What to tell the player when an input is refused, by reason. An empty string says nothing. */
  reasons?: Readonly<Record<string, string>>;
  panels?: readonly Panel[];
  /** Guesses to show over foreign words, wherever those appear. */
  guesses?(view: View): readonly Guess[] | undefined;
  theme?: Partial<Theme>;
  /** Font families to wait for, each with a letter that it must draw. */
  fonts?: Readonly<Record<string, string>>;
  /** Made ready behind the loading bar. Anything else loads when it is first used. */
  preload?: readonly (Picture | Sound)[];
  /** The side of a square with the same area as the world on a large screen, in units. The default is 22. */
  sight?: number;
  /** Runs every frame, on wall time. */
  wallUpdate?(game: Game, seconds: number): void;
  /** Runs every frame while the world is paused. */
  pausedUpdate?(game: Game, seconds: number): void;
}

/** Declares how a scene looks and sounds. */
export function definePresentation(presentation: Presentation): Presentation {
  return presentation;
}
