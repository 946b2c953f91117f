// These add to the types of a view, and emitted types would lose them unless they are imported bare.
import '../play/behaviour-view.ts';
import '../play/chat-view.ts';
import '../play/item-view.ts';
import '../play/journal-view.ts';
import '../play/language-view.ts';

export type { Area, Figure, Layer, Light, Look, Particles, Pose, WorldLook } from './art/figure.ts';
export { image, type Painter, type Picture, type PictureOptions, paint } from './art/picture.ts';
export { type Sound, type SoundOptions, soundFile, synth, type Wave } from './audio/sound.ts';
export { chatHistory } from './chat/history.ts';
export { chatPanel } from './chat/panel.ts';
export type { ChatTab } from './chat/tabs.ts';
export type { Binding, Game, GameStats, PageSession, Where } from './game.ts';
export { inspect } from './inspector/inspect.ts';
export { journalGuesses, journalPanel } from './journal/journal-panel.ts';
export { type OnlineOptions, onlineSession } from './online/online-session.ts';
export { type Child, h, redraw } from './page/dom.ts';
export type { Panel } from './page/panel.ts';
export type { Theme } from './page/theme.ts';
export { charactersPanel } from './panels/characters-panel.ts';
export { inventoryPanel } from './panels/items/inventory-panel.ts';
export { tradePanel } from './panels/items/trade-panel.ts';
export { languagesPanel } from './panels/languages-panel.ts';
export { scrollPanel } from './panels/scroll/scroll-panel.ts';
export { definePresentation, type Guess, type Presentation, type Reactions } from './presentation.ts';
export type { SoloOptions } from './solo/solo-game.ts';
export { soloSession } from './solo/solo-session.ts';
export { type StartOptions, startGame } from './start-game.ts';
