import type { Texture } from 'pixi.js';
import { blankCanvas } from '../art/atelier.ts';
import type { Area, WorldLook } from '../art/figure.ts';
import type { Camera } from './camera.ts';
import { Sheet } from './sheet.ts';
import { textureOf } from './textures.ts';

const TILE = 8;
/** Tiles this near the screen are painted ahead, one a frame, and those past `KEPT` are freed. */
const AHEAD = 3;
const KEPT = 16;
/** A world whose ground is no larger than this is painted whole. */
const MOST_PIXELS = 16_000_000;

function* tilesOf({ x, y, width, height }: Area, margin: number): Generator<Area> {
  for (let row = Math.floor((y - margin) / TILE); row * TILE < y + height + margin; row++) {
    for (let column = Math.floor((x - margin) / TILE); column * TILE < x + width + margin; column++) {
      yield { x: column * TILE, y: row * TILE, width: TILE, height: TILE };
    }
  }
}

const keyOf = ({ x, y }: Area): string => `${x} ${y}`;

/** The terrain, painted in tiles: all at once in a small world, and otherwise as the camera nears them. */
export class Ground {
  readonly sheet = new Sheet();
  readonly #tiles = new Map<string, Texture>();
  #world: string | undefined;
  #density = 0;

  get count(): number {
    return this.#tiles.size;
  }

  draw(world: string, look: WorldLook, camera: Camera): void {
    const hasArrived = world !== this.#world;
    if (hasArrived || camera.density !== this.#density) this.clear();
    this.#world = world;
    this.#density = camera.density;
    if (!look.ground) return;
    // Behind the veil a wait goes unseen, while a tile painted during a walk may cost a frame.
    const { bounds } = look;
    if (hasArrived && bounds && (bounds.width + TILE) * (bounds.height + TILE) * camera.density ** 2 <= MOST_PIXELS)
      for (const area of tilesOf(bounds, AHEAD)) this.#paint(area, look, camera.density);
    const before = this.#tiles.size;
    for (const area of tilesOf(camera.area, 0)) {
      const tile = this.#tiles.get(keyOf(area)) ?? this.#paint(area, look, camera.density);
      this.sheet.put(tile, camera.pixelX(area.x), camera.pixelY(area.y));
    }
    if (this.#tiles.size === before) {
      const next = [...tilesOf(camera.area, AHEAD)].find((area) => !this.#tiles.has(keyOf(area)));
      if (next) this.#paint(next, look, camera.density);
    }
    if (this.#tiles.size !== before) this.#keepOnly(new Set(Array.from(tilesOf(camera.area, KEPT), keyOf)));
  }

  clear(): void {
    this.#keepOnly(new Set());
  }

  #paint(area: Area, look: WorldLook, density: number): Texture {
    const context = blankCanvas(TILE * density, TILE * density);
    context.setTransform(density, 0, 0, density, -area.x * density, -area.y * density);
    look.ground?.(context, area);
    const tile = textureOf(context.canvas);
    this.#tiles.set(keyOf(area), tile);
    return tile;
  }

  #keepOnly(keys: ReadonlySet<string>): void {
    for (const [key, tile] of this.#tiles) {
      if (keys.has(key)) continue;
      tile.destroy(true);
      this.#tiles.delete(key);
    }
  }
}
