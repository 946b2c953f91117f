import type { Figure, Layer, Point } from '../art/figure.ts';
import { frameAt, type Picture } from '../art/picture.ts';
import type { Sound } from '../audio/sound.ts';

/** A layer, and how far its clip has played. */
export interface Clip {
  layer: Layer;
  seconds: number;
  frame: number;
}

/** A clip that the simulation times may run this far from the view's time, which is up to a few ticks old. */
const DRIFT = 0.12;

/** A figure on the stage: where it stands, the room that it takes, and the state of its clips. */
export class Actor implements Point {
  x: number;
  y: number;
  figure: Figure = {};
  clips: Clip[] = [];
  /** Below 1 while the figure hides the player. */
  opacity = 1;
  /** The extent of the standing layers about the foot. */
  left = 0;
  right = 0;
  top = 0;
  bottom = 0;
  /** No layer reaches further than this from the foot. */
  reach = 0;
  /** Sets the figure's loops apart from its neighbours', so that a wood does not sway as one. */
  readonly offset = Math.random() * 100;

  constructor({ x, y }: Point, figure: Figure) {
    this.x = x;
    this.y = y;
    this.dress(figure, this.offset);
  }

  /** Takes a new figure. A clip whose picture is still in it plays on. */
  dress(figure: Figure, loopsFrom = 0): void {
    if (figure === this.figure) return;
    this.figure = figure;
    const before = this.clips;
    this.clips = [];
    this.left = this.right = this.top = this.bottom = 0;
    this.reach = figure.shadow ?? 0;
    for (const entry of figure.layers ?? []) {
      if (!entry) continue;
      const layer: Layer = 'kind' in entry ? { picture: entry } : entry;
      const { picture, time } = layer;
      const old = before.find((clip) => clip.layer.picture === picture);
      let seconds = old?.seconds ?? (picture.loop ? loopsFrom : 0);
      if (time !== undefined && (!old || Math.abs(time - seconds) > DRIFT)) seconds = time;
      this.clips.push({ layer, seconds, frame: old?.frame ?? -1 });
      this.#makeRoom(layer, picture);
    }
  }

  /** Plays the clips on, and reports each beat that they pass, even one whose frame was never drawn. */
  advance(seconds: number, onBeat: (sound: Sound, at: Point) => void): void {
    for (const clip of this.clips) {
      const { picture, beats } = clip.layer;
      if (picture.frames === 1 && clip.frame === 0) continue;
      clip.seconds += seconds;
      const frame = frameAt(picture, clip.seconds);
      const passed = clip.frame < 0 ? 1 : (frame - clip.frame + picture.frames) % picture.frames;
      clip.frame = frame;
      for (let back = 0; beats && back < passed; back++) {
        const sound = beats[(frame - back + picture.frames) % picture.frames];
        if (sound) onBeat(sound, this);
      }
    }
  }

  covers({ x, y }: Point, slack = 0): boolean {
    const across = x - this.x;
    const down = y - this.y;
    const within = across > this.left - slack && across < this.right + slack;
    return this.left < this.right && within && down > this.top - slack && down < this.bottom + slack;
  }

  #makeRoom({ x = 0, y = 0, scale = 1, flip, glow, flat }: Layer, { width, height, anchor }: Picture): void {
    const left = x - width * scale * (flip ? 1 - anchor[0] : anchor[0]);
    const top = y - height * scale * anchor[1];
    const right = left + width * scale;
    const bottom = top + height * scale;
    this.reach = Math.max(this.reach, -left, right, -top, bottom);
    if (glow || (flat && this.figure.layers?.length !== 1)) return;
    this.left = Math.min(this.left, left);
    this.right = Math.max(this.right, right);
    this.top = Math.min(this.top, top);
    this.bottom = Math.max(this.bottom, bottom);
  }
}
