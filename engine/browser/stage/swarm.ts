import type { Area, Particles, Point, Spread } from '../art/figure.ts';
import { frameAt } from '../art/picture.ts';
import type { Camera } from './camera.ts';
import { DOT } from './marks.ts';
import type { Sheet } from './sheet.ts';
import type { Textures } from './textures.ts';

const MOST_PARTICLES = 1000;

interface Particle extends Point {
  kind: Particles;
  speedX: number;
  speedY: number;
  age: number;
  life: number;
  size: number;
  spin: number;
  tint: string | undefined;
}

function draw(spread: Spread): number {
  return typeof spread === 'number' ? spread : spread[0] + Math.random() * (spread[1] - spread[0]);
}

/** Every particle on the stage. */
export class Swarm {
  #particles: Particle[] = [];

  get count(): number {
    return this.#particles.length;
  }

  /** Starts `seconds` worth of particles at a point, or anywhere in an area. One second's worth is a burst. */
  emit(kind: Particles, from: Point & Partial<Area>, seconds: number): void {
    const { x = 0, y = 0, speed = 0, direction = [0, Math.PI * 2], size = 0.2, spin = 0, color } = kind;
    const count = Math.min(Math.floor(kind.count * seconds + Math.random()), MOST_PARTICLES - this.count);
    for (let i = 0; i < count; i++) {
      const heading = draw(direction);
      const pace = draw(speed);
      this.#particles.push({
        kind,
        x: from.x + draw([0, from.width ?? 0]) + draw(x),
        y: from.y + draw([0, from.height ?? 0]) + draw(y),
        speedX: Math.cos(heading) * pace,
        speedY: Math.sin(heading) * pace,
        age: 0,
        life: draw(kind.life),
        size: draw(size),
        spin: draw(spin),
        tint: typeof color === 'object' ? color[Math.floor(Math.random() * color.length)] : color,
      });
    }
  }

  advance(seconds: number): void {
    for (const particle of this.#particles) {
      particle.age += seconds;
      particle.speedY += (particle.kind.gravity ?? 0) * seconds;
      particle.x += particle.speedX * seconds;
      particle.y += particle.speedY * seconds;
    }
    this.#particles = this.#particles.filter(({ age, life }) => age < life);
  }

  draw(sheets: { upright: Sheet; glowing: Sheet }, textures: Textures, camera: Camera): void {
    for (const { kind, x, y, age, life, size, spin, tint } of this.#particles) {
      const { picture = DOT, glow } = kind;
      const frame = textures.frame(picture, frameAt(picture, age));
      if (!frame) continue;
      const alpha = Math.min(1, age / life / 0.15, (1 - age / life) / 0.5);
      const placing = { scaleX: size * frame.scale, rotation: spin * age, alpha, tint };
      (glow ? sheets.glowing : sheets.upright).put(frame.texture, camera.pixelX(x), camera.pixelY(y), placing);
    }
  }

  clear(): void {
    this.#particles = [];
  }
}
