export type { Area, Figure, Layer, Light, Look, Particles, Pose, WorldLook } from './art/figure.ts';
export { image, type Painter, type Picture, type PictureOptions, paint } from './art/picture.ts';
export { type Sound, type SoundOptions, soundFile, synth, type Wave } from './audio/sound.ts';
export type { Binding, Game, GameStats, PageSession, Where } from './game.ts';
export { journalGuesses, journalPanel } from './journal/journal-panel.ts';
export { type Child, h, redraw } from './page/dom.ts';
export type { Panel } from './page/panel.ts';
export type { Theme } from './page/theme.ts';
export { definePresentation, type Guess, type Presentation, type Reactions } from './presentation.ts';
