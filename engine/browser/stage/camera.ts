import type { Area, Point } from '../art/figure.ts';

/** The fewest CSS pixels to a unit, so that a phone shows less of the world instead of a smaller one. */
const SMALLEST_UNIT = 34;
const MOST_PIXELS = 3840 * 2160;
/** A target that moves further than this in a frame has jumped, and the camera jumps with it. */
const JUMP = 6;

/** Keeps `length` units about `middle` inside a range, or centres them on a range that is too short. */
function inside(middle: number, length: number, start: number, extent: number): number {
  if (extent <= length) return start + extent / 2;
  return Math.max(start + length / 2, Math.min(start + extent - length / 2, middle));
}

/** Maps the world to the screen's own pixels. Its offset and scale are whole numbers, which keeps still art sharp. */
export class Camera {
  zoom = 1;
  pan: Point = { x: 0, y: 0 };
  /** The size of the stage in device pixels. */
  width = 1;
  height = 1;
  /** Device pixels to a CSS pixel, and to a unit. */
  ratio = 1;
  density = 1;
  /** The part of the world that is on screen. */
  area: Area = { x: 0, y: 0, width: 0, height: 0 };
  readonly #sight: number;
  #left = 0;
  #top = 0;
  #middle: Point | undefined;
  #target: Point = { x: 0, y: 0 };
  #shake = 0;

  constructor(sight: number) {
    this.#sight = sight;
  }

  fit(cssWidth: number, cssHeight: number): void {
    const pixels = Math.max(1, cssWidth * cssHeight);
    this.ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / pixels));
    this.width = Math.max(1, Math.round(cssWidth * this.ratio));
    this.height = Math.max(1, Math.round(cssHeight * this.ratio));
    const unit = Math.max(SMALLEST_UNIT, Math.sqrt(pixels) / this.#sight) * this.zoom;
    // In steps, because every texture is painted again when the density changes.
    this.density = Math.max(4, Math.round((unit * this.ratio) / 4) * 4);
  }

  shake(distance: number): void {
    this.#shake = Math.max(this.#shake, distance);
  }

  /** Eases toward showing `target` in the middle of `clear`, the CSS pixels that no panel covers. */
  follow(target: Point, clear: Area, bounds: Area | undefined, seconds: number, instant: boolean): void {
    const perCss = this.ratio / this.density;
    const width = this.width / this.density;
    const height = this.height / this.density;
    const shown = { x: target.x + this.pan.x, y: target.y + this.pan.y };
    if (bounds) {
      shown.x = inside(shown.x, clear.width * perCss, bounds.x, bounds.width);
      shown.y = inside(shown.y, clear.height * perCss, bounds.y, bounds.height);
    }
    const x = shown.x + width / 2 - (clear.x + clear.width / 2) * perCss;
    const y = shown.y + height / 2 - (clear.y + clear.height / 2) * perCss;
    const jumped = Math.hypot(target.x - this.#target.x, target.y - this.#target.y) > JUMP;
    const from = this.#middle && !jumped && !instant ? this.#middle : { x, y };
    const left = Math.exp(-7 * seconds);
    this.#middle = { x: x + (from.x - x) * left, y: y + (from.y - y) * left };
    this.#target = { x: target.x, y: target.y };

    this.#shake = instant || this.#shake < 0.01 ? 0 : this.#shake * Math.exp(-5 * seconds);
    const jolt = (): number => this.#shake * (Math.random() * 2 - 1);
    this.#left = Math.round((this.#middle.x - width / 2 + jolt()) * this.density);
    this.#top = Math.round((this.#middle.y - height / 2 + jolt()) * this.density);
    this.area = { x: this.#left / this.density, y: this.#top / this.density, width, height };
  }

  /** Whether anything within `reach` of a point can be on screen. */
  sees({ x, y }: Point, reach: number): boolean {
    const { area } = this;
    return (
      x > area.x - reach && x < area.x + area.width + reach && y > area.y - reach && y < area.y + area.height + reach
    );
  }

  pixelX(x: number): number {
    return x * this.density - this.#left;
  }

  pixelY(y: number): number {
    return y * this.density - this.#top;
  }

  toCss({ x, y }: Point): Point {
    return { x: Math.round(this.pixelX(x)) / this.ratio, y: Math.round(this.pixelY(y)) / this.ratio };
  }

  toWorld({ x, y }: Point): Point {
    return { x: (x * this.ratio + this.#left) / this.density, y: (y * this.ratio + this.#top) / this.density };
  }
}
