import type { Binding, Game } from '../game.ts';
import type { Desk } from '../page/desk.ts';
import { Steering } from './steering.ts';

/** What the keyboard, the pointer and the gamepad share. */
export class Controls {
  readonly game: Game;
  readonly desk: Desk;
  readonly steering: Steering;
  readonly bindings: (Binding & { act(): void })[] = [];
  readonly #onUse: () => void;

  constructor(game: Game, desk: Desk, onUse: () => void) {
    this.game = game;
    this.desk = desk;
    this.steering = new Steering((input) => game.view.status === 'playing' && game.send(input));
    this.#onUse = onUse;
    game.element.dataset.device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  }

  /** Notes the device in use, so that the page shows the hints that fit it. */
  use(device: 'keyboard' | 'touch' | 'gamepad'): void {
    const { dataset } = this.game.element;
    if (dataset.device !== device) dataset.device = device;
    this.#onUse();
  }

  /** Runs the bindings that match, and says whether there are any. */
  press(matches: (binding: Binding) => boolean, isRepeat = false): boolean {
    const bound = this.bindings.filter(matches);
    if (!isRepeat) for (const { act } of bound) act();
    return bound.length > 0;
  }

  /** Closes the panel in front, or opens the settings when there is none. */
  back(): void {
    if (this.desk.front) this.desk.dismiss();
    else this.desk.open('settings');
  }
}
