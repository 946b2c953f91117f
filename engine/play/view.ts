/** What anyone nearby sees of a component, by component id. Games extend it. */
export interface Views {
  player: { name: string };
}

/** What only the player sees of their own components, by component id. Games extend it. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface PrivateViews {}

/** The data of each kind of event that a player can notice, by name. Games extend it. */
export interface Notices {
  /** One of the player's inputs had no effect. */
  refused: { input: string; reason: string; detail?: string };
}

/** An event that a player noticed. Its `number` counts up, so a client keeps a cursor and reacts once. */
export type Notice = {
  [Name in keyof Notices]: { number: number; name: Name; data: Notices[Name]; source: string | null };
}[keyof Notices];

/** One entity as one player sees it. */
export interface EntityView {
  uid: string;
  prefab: string;
  x: number;
  y: number;
  parts: Partial<Views>;
}

/** All that one player may know at one tick, as plain data. Treat it as read-only: players share parts of it. */
export interface View {
  player: string;
  /** `travelling` between two worlds; `away` before joining and after leaving. */
  status: 'playing' | 'travelling' | 'away';
  /** The world that the player is in, or is travelling to. */
  world: string;
  tick: number;
  paused: boolean;
  /** The uid of the player's own entity, which is in `entities` whenever it has a place. */
  self: string | null;
  /** What is within sight, and every landmark, oldest first. */
  entities: EntityView[];
  own: Partial<PrivateViews>;
  /** What the player noticed in the last two seconds, oldest first. */
  events: Notice[];
}

/** Something that a player does, as plain data. */
export interface Input {
  type: string;
  [field: string]: unknown;
}
