import { ImageSource, Texture } from 'pixi.js';
import { type Atelier, bitmapOf } from '../art/atelier.ts';
import type { Picture } from '../art/picture.ts';

/** Past either limit, the pictures that have been off screen the longest are freed. */
const MOST_PICTURES = 400;
const MOST_PIXELS = 48_000_000;

/** A texture of what `canvas` holds now, whose origin is the given pixel of it. */
export function textureOf(canvas: HTMLCanvasElement, originX = 0, originY = 0): Texture {
  const defaultAnchor = { x: originX / canvas.width, y: originY / canvas.height };
  const resource = bitmapOf(canvas);
  const source = new ImageSource({ resource }).on('destroy', () => resource.close());
  return new Texture({ source, defaultAnchor });
}

/** A frame that is ready to draw, and the scale at which it has its right size. */
export interface Frame {
  texture: Texture;
  scale: number;
}

/** The frames of pictures as textures, each painted when it is first drawn. */
export class Textures {
  count = 0;
  readonly #atelier: Atelier;
  readonly #pictures = new Map<Picture, { frames: Map<number, Frame>; usedAt: number }>();
  #density = 0;
  #pixels = 0;
  #now = 0;

  constructor(atelier: Atelier) {
    this.#atelier = atelier;
  }

  /** Starts a frame of the game at the camera's density. */
  begin(density: number): void {
    if (density !== this.#density) this.clear();
    this.#density = density;
    if (this.#isFull()) this.#evict();
    this.#now++;
  }

  frame(picture: Picture, index: number): Frame | undefined {
    let entry = this.#pictures.get(picture);
    if (!entry) {
      entry = { frames: new Map(), usedAt: 0 };
      this.#pictures.set(picture, entry);
    }
    entry.usedAt = this.#now;
    const known = entry.frames.get(index);
    if (known) return known;
    const painting = this.#atelier.paint(picture, index, this.#density);
    if (!painting) return undefined;
    const { canvas, anchorX, anchorY, density } = painting;
    const frame = { texture: textureOf(canvas, anchorX, anchorY), scale: this.#density / density };
    entry.frames.set(index, frame);
    this.count++;
    this.#pixels += canvas.width * canvas.height;
    return frame;
  }

  /** Paints a frame ahead of its use, if there is room. */
  prepare(picture: Picture, index: number): void {
    if (!this.#isFull()) this.frame(picture, index);
  }

  clear(): void {
    for (const picture of this.#pictures.keys()) this.#free(picture);
  }

  #isFull(): boolean {
    return this.#pictures.size > MOST_PICTURES || this.#pixels > MOST_PIXELS;
  }

  #evict(): void {
    for (const [picture, { usedAt }] of [...this.#pictures].sort(([, a], [, b]) => a.usedAt - b.usedAt)) {
      if (usedAt === this.#now || !this.#isFull()) return;
      this.#free(picture);
    }
  }

  #free(picture: Picture): void {
    for (const { texture } of this.#pictures.get(picture)?.frames.values() ?? []) {
      this.count--;
      this.#pixels -= texture.width * texture.height;
      texture.destroy(true);
    }
    this.#pictures.delete(picture);
  }
}
