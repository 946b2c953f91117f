import { Howl, Howler } from 'howler';
import type { Point } from '../art/figure.ts';
import type { Preferences } from '../page/preferences.ts';
import type { Sound } from './sound.ts';
import { recordWav } from './wav.ts';

/** A sound that was still loading this long after it was asked for is dropped. */
const TOO_LATE_MS = 400;
const FADE_A_SECOND = 2;

interface Voice {
  gain: number;
  pan: number;
}

interface Loaded {
  howl: Howl;
  ready: Promise<void>;
}

/** Plays a game's sounds through howler, as heard from where the player stands. */
export class Mixer {
  listener: Point = { x: 0, y: 0 };
  readonly #loaded = new Map<Sound, Loaded>();
  readonly #urls: string[] = [];
  readonly #loops = new Map<Sound, Voice & { id: number }>();
  readonly #wanted = new Map<Sound, Voice>();
  readonly #preferences: Preferences;
  #awake = false;

  constructor(preferences: Preferences, signal: AbortSignal) {
    this.#preferences = preferences;
    // A suspended context makes howler queue sounds, which then all play at once.
    Howler.autoSuspend = false;
    for (const gesture of ['keydown', 'pointerdown', 'pointerup']) {
      addEventListener(gesture, () => this.wake(), { capture: true, signal });
    }
    document.addEventListener('visibilitychange', () => this.#setLevel(), { signal });
    preferences.onChange(() => this.#setLevel());
    signal.addEventListener('abort', () => this.#unload());
  }

  get loops(): number {
    return this.#loops.size;
  }

  /** Lets sounds play, if the browser agrees that the player has acted. Until then they are dropped. */
  wake(): void {
    if (this.#awake || navigator.userActivation?.hasBeenActive === false) return;
    this.#awake = true;
    this.#setLevel();
  }

  /** Settles once the sound can play, or has failed to load. A game goes on without a sound. */
  load(sound: Sound): Promise<void> {
    return this.#open(sound).ready;
  }

  play(sound: Sound, at: Point | undefined, pitch = 1, volume = 1): void {
    const { gain, pan } = this.#place(sound, at);
    if (!this.#awake || gain === 0) return;
    const { howl, ready } = this.#open(sound);
    const asked = performance.now();
    void ready.then(() => {
      if (howl.state() !== 'loaded' || performance.now() - asked > TOO_LATE_MS) return;
      const id = howl.play();
      howl.volume(Math.min(1, gain * volume), id);
      howl.rate(pitch * (1 + sound.vary * (Math.random() * 2 - 1)), id);
      if (pan !== 0) howl.stereo(pan, id);
    });
  }

  /** Keeps a sound looping through this frame. Of several sources only the loudest is heard, so no loop doubles. */
  hold(sound: Sound, at?: Point): void {
    const voice = this.#place(sound, at);
    if (voice.gain > (this.#wanted.get(sound)?.gain ?? 0)) this.#wanted.set(sound, voice);
  }

  /** Fades in the loops that were held in this frame, and fades out the rest. */
  update(seconds: number): void {
    if (this.#awake) for (const sound of this.#wanted.keys()) this.#startLoop(sound);
    for (const [sound, loop] of this.#loops) {
      const { howl } = this.#open(sound);
      const { gain, pan } = this.#wanted.get(sound) ?? { gain: 0, pan: loop.pan };
      const step = FADE_A_SECOND * sound.volume * seconds;
      const next = Math.max(loop.gain - step, Math.min(loop.gain + step, gain));
      if (next !== loop.gain) howl.volume(next, loop.id);
      if (pan !== loop.pan) howl.stereo(pan, loop.id);
      Object.assign(loop, { gain: next, pan });
      if (next > 0 || gain > 0) continue;
      howl.stop(loop.id);
      this.#loops.delete(sound);
    }
    this.#wanted.clear();
  }

  #startLoop(sound: Sound): void {
    const { howl } = this.#open(sound);
    if (this.#loops.has(sound) || howl.state() !== 'loaded') return;
    const id = howl.play();
    howl.loop(true, id);
    this.#loops.set(sound, { id, gain: 0, pan: 0 });
  }

  #place({ volume, range }: Sound, at: Point | undefined): Voice {
    if (!at) return { gain: volume, pan: 0 };
    const across = (at.x - this.listener.x) / range;
    const nearness = Math.max(0, 1 - Math.hypot(across, (at.y - this.listener.y) / range));
    return { gain: volume * nearness * nearness, pan: Math.max(-0.8, Math.min(0.8, across * 1.6)) };
  }

  #open(sound: Sound): Loaded {
    let loaded = this.#loaded.get(sound);
    if (loaded) return loaded;
    const { source } = sound;
    const made = 'start' in source;
    const src = made ? [URL.createObjectURL(recordWav(source.start(), source.seconds))] : [...source];
    if (made) this.#urls.push(...src);
    const howl = new Howl({ src, volume: 0, ...(made && { format: ['wav'] }) });
    const ready = new Promise<void>((resolve) => {
      howl.once('load', () => resolve());
      howl.once('loaderror', (_id, cause) => {
        console.warn(`The sound ${src.join(', ')} did not load: ${cause}`);
        resolve();
      });
      // howler reports a format that it cannot play before there is a listener to hear of it.
      if (howl.state() === 'unloaded') resolve();
    });
    loaded = { howl, ready };
    this.#loaded.set(sound, loaded);
    return loaded;
  }

  #setLevel(): void {
    if (!this.#awake) return;
    const { volume, muted } = this.#preferences.values;
    Howler.volume(volume);
    Howler.mute(muted || document.hidden);
  }

  #unload(): void {
    this.#awake = false;
    for (const { howl } of this.#loaded.values()) howl.unload();
    for (const url of this.#urls) URL.revokeObjectURL(url);
    this.#loaded.clear();
    this.#loops.clear();
  }
}
