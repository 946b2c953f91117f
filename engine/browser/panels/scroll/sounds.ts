import { type Sound, synth } from '../../audio/sound.ts';

/** The sounds of the scroll reader. Each has a built-in default. */
export interface ScrollSounds {
  /** Opening, closing and turning a page. */
  page: Sound;
  /** One word turning readable. It is played up a five-note scale, word by word. */
  word: Sound;
}

const TAU = Math.PI * 2;

export const SCROLL_SOUNDS: ScrollSounds = {
  page: synth({ seconds: 0.3, volume: 0.25, vary: 0.12 }, () => {
    let smooth = 0;
    return (time) => {
      smooth += (Math.random() * 2 - 1 - smooth) * (0.15 + time * 1.5);
      return smooth * Math.sin((Math.PI * time) / 0.3) ** 2;
    };
  }),
  word: synth({ seconds: 1.2, volume: 0.3 }, () => (time) => {
    const partial = (ratio: number, decay: number): number =>
      Math.sin(TAU * 523 * ratio * time) * Math.exp(-decay * time);
    return Math.min(1, time * 250) * (0.6 * partial(1, 5) + 0.2 * partial(2, 8) + 0.08 * partial(5.4, 16));
  }),
};

const SCALE = [1, 9 / 8, 5 / 4, 3 / 2, 5 / 3, 2, 9 / 4, 5 / 2];

/** The pitch of the nth word of a run: up the scale, down again, and so on. */
export function pitchOf(nth: number): number {
  const step = nth % (2 * SCALE.length - 2);
  return SCALE[Math.min(step, 2 * SCALE.length - 2 - step)] ?? 1;
}
