import type { Game } from '../game.ts';

/** A place at the edge of the screen, for a panel that is always there. */
export type Edge = 'top-left' | 'top' | 'top-right' | 'bottom-left' | 'bottom' | 'bottom-right';

/** A piece of the page, made of ordinary DOM. */
export interface Panel {
  /** The panel's element has the class `rg-<id>`. */
  id: string;
  /** The heading of a window, and the name that a screen reader gives any panel. */
  title: string;
  /**
   * Besides an edge: `side` opens beside the play, which goes on; `window` opens in the middle, one at a time;
   * `cover` fills the screen and only code closes it; `settings` is a section of the settings window.
   */
  place: Edge | 'side' | 'window' | 'cover' | 'settings';
  /** Gives a window a button in the menu. `icon` is SVG path data, stroked on a grid of 24. */
  menu?: { key?: string; icon?: string };
  /** Stops time while the panel is open, where the session allows that. */
  pauses?: boolean;
  /** Style rules that come with the panel. */
  css?: string;
  /** Fills the element, once. Whatever it registers with `game` ends when the game stops. */
  mount(element: HTMLElement, game: Game): void;
  /** The player has closed the panel. */
  onDismiss?(game: Game): void;
}
