/**
 * The demo is a storybook painted in late afternoon. Light comes from the upper left and is warm, every shadow leans
 * to violet, and nothing is pure black or white. Only magic glows.
 */
export const palette = {
  ink: '#271e33',
  dusk: '#3a2f66',
  sun: '#fff3c9',

  fern: '#35694f',
  moss: '#55894c',
  grass: '#76a552',
  hay: '#b3c565',
  earth: '#b48a5c',
  sand: '#e0c48c',
  shallows: '#6fc2b4',
  deeps: '#2f7b96',

  bark: '#77503f',
  wood: '#b07d4e',
  leather: '#9a5a38',
  stone: '#b3aca4',
  slate: '#77739a',
  cavern: '#565379',
  bedrock: '#1c1930',
  iron: '#5b5f76',
  gold: '#efb847',
  parchment: '#f4e4bc',
  cream: '#fbf1dc',

  poppy: '#d9503f',
  rust: '#e07f36',
  rose: '#ee9aa6',
  plum: '#8a4a7d',
  indigo: '#4a5fa8',
  teal: '#2f8f8b',

  rune: '#7df3e1',
  flame: '#ffb454',
  amethyst: '#bf8dff',
} as const;

const bits = (colour: string): number => Number.parseInt(colour.slice(1), 16);
const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** The colour that lies `share` of the way between two others. All are `#rrggbb`. */
export function mix(from: string, to: string, share: number): string {
  if (share === 0) return from;
  const [start, end] = [bits(from), bits(to)];
  const channel = (mask: number): number => ((start & mask) * (1 - share) + (end & mask) * share) & mask;
  return `#${hex(channel(0xff0000) | channel(0x00ff00) | channel(0x0000ff), 6)}`;
}

/** A colour as it looks in shadow. */
export const shade = (colour: string, share = 0.34): string => mix(colour, palette.dusk, share);

/** A colour as it looks in sunlight. */
export const lit = (colour: string, share = 0.36): string => mix(colour, palette.sun, share);

/** A colour thinned to an opacity from 0 to 1. */
export const thin = (colour: string, opacity: number): string =>
  colour + hex(Math.round(Math.max(0, Math.min(1, opacity)) * 255), 2);
