import { CanvasSource, Color, Texture } from 'pixi.js';
import { bitmapOf, blankCanvas } from '../art/atelier.ts';
import type { Light, Point } from '../art/figure.ts';
import type { Camera } from './camera.ts';
import { Sheet } from './sheet.ts';

/** Light changes slowly across the screen, so a small map, stretched, shows it as well as a large one. */
const SIZE = 72;
const GLOW = 48;
const MOST_GLOWS = 64;
const FALLOFF = [
  [0, 1],
  [0.35, 0.85],
  [0.6, 0.45],
  [0.8, 0.14],
  [1, 0],
] as const;

/** Darkness, and the lights in it: a map of the light at each place, by which the stage is multiplied. */
export class Lighting {
  readonly sheet = new Sheet('multiply');
  readonly #context = blankCanvas(SIZE, SIZE);
  readonly #texture = new Texture({ source: new CanvasSource({ resource: this.#context.canvas }) });
  readonly #glows = new Map<string, ImageBitmap>();
  #pools: (Point & { radius: number; color: string; strength: number })[] = [];
  #painted = '';

  /** Adds a light to this frame. */
  shine({ radius, color = 'white', strength = 1, flicker = 0, x = 0, y = 0 }: Light, at: Point, seconds: number): void {
    const waver = flicker * (Math.sin(seconds * 7.3) * 0.6 + Math.sin(seconds * 17.1) * 0.4);
    if (radius > 0) this.#pools.push({ x: at.x + x, y: at.y + y, radius: radius * (1 + waver), color, strength });
  }

  /** Lays the frame's lights over the ambient colour, and says whether the map changed. */
  draw(ambient: string | undefined, camera: Camera): boolean {
    const pools = this.#pools.filter((pool) => camera.sees(pool, pool.radius));
    this.#pools = [];
    if (ambient === undefined) return false;
    this.sheet.put(this.#texture, 0, 0, { scaleX: camera.width / SIZE, scaleY: camera.height / SIZE });
    const { area } = camera;
    const painted = JSON.stringify([ambient, area, pools]);
    if (painted === this.#painted) return false;
    this.#painted = painted;

    const context = this.#context;
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = 'source-over';
    context.fillStyle = ambient;
    context.fillRect(0, 0, SIZE, SIZE);
    context.scale(SIZE / area.width, SIZE / area.height);
    context.translate(-area.x, -area.y);
    context.globalCompositeOperation = 'screen';
    for (const { x, y, radius, color, strength } of pools) {
      context.globalAlpha = Math.max(0, Math.min(1, strength));
      context.drawImage(this.#glowOf(color), x - radius, y - radius, radius * 2, radius * 2);
    }
    this.#texture.source.update();
    return true;
  }

  destroy(): void {
    this.#texture.destroy(true);
  }

  /** A pool of one colour. Copying it is several times cheaper than filling a gradient. */
  #glowOf(color: string): ImageBitmap {
    const known = this.#glows.get(color);
    if (known) return known;
    if (this.#glows.size >= MOST_GLOWS) this.#glows.clear();
    const context = blankCanvas(GLOW, GLOW);
    const gradient = context.createRadialGradient(GLOW / 2, GLOW / 2, 0, GLOW / 2, GLOW / 2, GLOW / 2);
    const shade = new Color(color);
    for (const [at, share] of FALLOFF) gradient.addColorStop(at, shade.setAlpha(share).toRgbaString());
    context.fillStyle = gradient;
    context.fillRect(0, 0, GLOW, GLOW);
    const glow = bitmapOf(context.canvas);
    this.#glows.set(color, glow);
    return glow;
  }
}
