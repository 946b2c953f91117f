import { CanvasRenderer, Container, type Renderer } from 'pixi.js';
import type { Atelier } from '../art/atelier.ts';
import type { Particles, Point } from '../art/figure.ts';
import type { GameStats } from '../game.ts';
import type { Actor } from './actor.ts';
import type { Camera } from './camera.ts';
import type { Cast } from './cast.ts';
import { Ground } from './ground.ts';
import { Lighting } from './lighting.ts';
import { RING, SHADOW } from './marks.ts';
import { Sheet } from './sheet.ts';
import { Swarm } from './swarm.ts';
import { Textures } from './textures.ts';

const depthOf = (actor: Actor): number => actor.y + (actor.figure.depth ?? 0);

/** Draws the cast with Pixi. */
export class Stage {
  readonly #renderer: Renderer;
  readonly #camera: Camera;
  readonly #textures: Textures;
  readonly #root = new Container();
  readonly #ground = new Ground();
  readonly #lighting = new Lighting();
  readonly #swarm = new Swarm();
  readonly #sheets = { flat: new Sheet(), shadows: new Sheet(), upright: new Sheet(), glowing: new Sheet('add') };
  readonly #backToFront: Sheet[];
  #backdrop = '';
  #world = '';
  #clock = 0;
  #draws = 0;

  constructor(renderer: Renderer, camera: Camera, atelier: Atelier) {
    this.#renderer = renderer;
    this.#camera = camera;
    this.#textures = new Textures(atelier);
    const { flat, shadows, upright, glowing } = this.#sheets;
    this.#backToFront = [this.#ground.sheet, flat, shadows, upright, this.#lighting.sheet, glowing];
    this.#root.addChild(...this.#backToFront.map((sheet) => sheet.container));
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.#backdrop = '';
    });
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.canvas;
  }

  stats(): Pick<GameStats, 'renderer' | 'draws' | 'textures' | 'particles'> {
    return {
      renderer: this.#renderer.name === 'canvas' ? 'canvas' : 'webgl',
      draws: this.#draws,
      textures: this.#textures.count + this.#ground.count,
      particles: this.#swarm.count,
    };
  }

  burst(particles: Particles, at: Point): void {
    this.#swarm.emit(particles, { x: at.x, y: at.y }, 1);
  }

  /** Lays out a frame `seconds` after the last, and draws it if it differs. `calm` leaves out idle movement. */
  draw(cast: Cast, actors: readonly Actor[], seconds: number, calm: boolean): void {
    const camera = this.#camera;
    const { look, self } = cast;
    const drift = calm ? 0 : seconds;
    this.#clock += drift;
    this.#textures.begin(camera.density);
    if (cast.world !== this.#world) this.#arrive(cast.world, actors);
    this.#ground.draw(cast.world, look, camera);

    const seen: Actor[] = [];
    for (const actor of actors) {
      const { light } = actor.figure;
      if (light) this.#lighting.shine(light, actor, this.#clock + actor.offset);
      if (camera.sees(actor, actor.reach + 1)) seen.push(actor);
    }
    for (const actor of seen.sort((a, b) => depthOf(a) - depthOf(b))) {
      const { particles = [], seeThrough } = actor.figure;
      for (const kind of particles) if (kind) this.#swarm.emit(kind, actor, drift);
      const hides = seeThrough && self && self.y < actor.y && actor.covers({ x: self.x, y: self.y - 0.8 }, -0.3);
      actor.opacity = Math.max(0.45, Math.min(1, actor.opacity + (hides ? -3 : 3) * seconds));
      this.#put(actor, calm);
    }
    this.#ring(cast.entities.get(cast.ringed ?? ''));
    for (const kind of look.weather ?? []) this.#swarm.emit(kind, camera.area, drift);
    this.#swarm.advance(seconds);
    this.#swarm.draw(this.#sheets, this.#textures, camera);

    const changes = [this.#lighting.draw(look.light, camera), this.#setBackdrop(look.background ?? 'black')];
    for (const sheet of this.#backToFront) changes.push(sheet.finish());
    if (changes.includes(true)) this.#render();
  }

  screenshot(): Promise<Blob> {
    // A WebGL canvas can be read only in the task that drew it.
    this.#render();
    return new Promise((resolve, reject) => {
      this.canvas.toBlob((png) =>
        png ? resolve(png) : reject(new Error('The browser made no picture of the stage.')),
      );
    });
  }

  destroy(): void {
    this.#root.destroy({ children: true });
    this.#textures.clear();
    this.#ground.clear();
    this.#lighting.destroy();
    this.#renderer.destroy({ removeView: true });
  }

  /** Paints what stands about a world before the player walks into it. */
  #arrive(world: string, actors: readonly Actor[]): void {
    this.#world = world;
    this.#swarm.clear();
    for (const { clips } of actors) for (const { layer, frame } of clips) this.#textures.prepare(layer.picture, frame);
  }

  #put(actor: Actor, calm: boolean): void {
    const camera = this.#camera;
    const { flat, shadows, upright, glowing } = this.#sheets;
    const { shadow, alpha = 1 } = actor.figure;
    const footX = Math.round(camera.pixelX(actor.x));
    const footY = Math.round(camera.pixelY(actor.y));
    const blot = shadow ? this.#textures.frame(SHADOW, 0) : undefined;
    if (shadow && blot) {
      shadows.put(blot.texture, footX, footY, { scaleX: shadow * 2.6, scaleY: shadow * 1.1, alpha: alpha * 0.3 });
    }
    for (const { layer, frame: index } of actor.clips) {
      const frame = this.#textures.frame(layer.picture, index);
      if (!frame) continue;
      const motion = layer.motion && !calm ? layer.motion(this.#clock + actor.offset) : {};
      const scale = frame.scale * (layer.scale ?? 1) * (motion.scale ?? 1);
      const x = footX + Math.round((layer.x ?? 0) * camera.density) + (motion.x ?? 0) * camera.density;
      const y = footY + Math.round((layer.y ?? 0) * camera.density) + (motion.y ?? 0) * camera.density;
      (layer.glow ? glowing : layer.flat ? flat : upright).put(frame.texture, x, y, {
        scaleX: layer.flip ? -scale : scale,
        scaleY: scale,
        rotation: (layer.rotation ?? 0) + (motion.rotation ?? 0),
        alpha: alpha * (layer.flat ? 1 : actor.opacity) * (layer.alpha ?? 1) * (motion.alpha ?? 1),
        tint: layer.tint,
      });
    }
  }

  #ring(actor: Actor | undefined): void {
    const frame = actor && this.#textures.frame(RING, 0);
    if (!frame) return;
    const width = Math.max(1.3, Math.min(RING.width, (actor.right - actor.left) * 0.9));
    const [x, y] = [this.#camera.pixelX(actor.x), this.#camera.pixelY(actor.y)];
    this.#sheets.shadows.put(frame.texture, x, y, { scaleX: (frame.scale * width) / RING.width });
  }

  #setBackdrop(color: string): boolean {
    const { width, height } = this.#camera;
    const backdrop = `${width} ${height} ${color}`;
    if (backdrop === this.#backdrop) return false;
    this.#backdrop = backdrop;
    this.#renderer.resize(width, height);
    this.#renderer.background.color = color;
    return true;
  }

  #render(): void {
    this.#draws++;
    this.#renderer.render(this.#root);
    // On a plain canvas, Pixi would fill the next frame's background with this frame's last blend mode.
    if (this.#renderer instanceof CanvasRenderer) this.#renderer.canvasContext.setBlendMode('normal');
  }
}
