import type { Input } from '../../play/view.ts';
import type { Point } from '../art/figure.ts';

export const STILL: Point = { x: 0, y: 0 };

/** A stick's direction is rounded to this many steps each way, so that a trembling thumb sends few inputs. */
const STEPS = 8;

/** Joins the directions of every device into one, and sends it whenever it changes. */
export class Steering {
  readonly #directions = new Map<string, Point>();
  readonly #send: (input: Input) => void;
  #sent = STILL;

  constructor(send: (input: Input) => void) {
    this.#send = send;
  }

  set(device: 'keys' | 'pointer' | 'gamepad', direction: Point): void {
    this.#directions.set(device, direction);
    const held = [...this.#directions.values()].find(({ x, y }) => x !== 0 || y !== 0) ?? STILL;
    const round = (part: number): number => Math.round(part * STEPS) / STEPS + 0;
    const next = { x: round(held.x), y: round(held.y) };
    if (next.x === this.#sent.x && next.y === this.#sent.y) return;
    this.#sent = next;
    this.repeat();
  }

  /** Sends the direction again, for a world that has not heard it. */
  repeat(): void {
    this.#send({ type: 'move', ...this.#sent });
  }
}
