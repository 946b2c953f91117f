import type { Area, Point } from '../art/figure.ts';

const MARGIN = 6;

/** Holds elements over points of the stage, without ever asking the browser for a layout. */
export class Pins {
  readonly #sizes = new WeakMap<Element, { width: number; height: number }>();
  readonly #places = new WeakMap<Element, string>();
  readonly #observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) this.#sizes.set(target, contentRect);
  });

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Stands an element on a point, moved as little as keeps it within `room`, and down past `obstacles`, topmost first. */
  hold(element: HTMLElement, foot: Point, room: Area, obstacles: readonly Area[]): void {
    if (!this.#places.has(element)) this.#observer.observe(element);
    const size = this.#sizes.get(element);
    const { width, height } = size ?? { width: 0, height: 0 };
    const x = Math.round(Math.max(MARGIN, Math.min(room.width - width - MARGIN, foot.x - width / 2)));
    let y = Math.round(Math.max(room.y + MARGIN, foot.y - height));
    for (const box of obstacles) {
      const overlaps = x < box.x + box.width && x + width > box.x && y < box.y + box.height && y + height > box.y;
      if (overlaps) y = Math.round(box.y + box.height + MARGIN);
    }
    const place = size?.width ? `${x}px ${y}px` : '-200vw 0';
    if (place !== this.#places.get(element)) element.style.translate = place;
    this.#places.set(element, place);
  }

  remove(element: HTMLElement): void {
    this.#observer.unobserve(element);
    element.remove();
  }
}
