import type { EntityView, View } from '../../play/view.ts';
import type { Span } from '../../text/span.ts';
import type { Sound } from '../audio/sound.ts';
import type { Picture } from './picture.ts';

/** An entry of a list that is skipped when falsy, so that `lit && flame` can stand in it. */
export type Optional<T> = T | false | null | undefined;

/** A place in the world, or on the screen. */
export interface Point {
  x: number;
  y: number;
}

/** Where a layer stands relative to its entity. */
export interface Pose {
  x?: number;
  y?: number;
  scale?: number;
  /** In radians, clockwise. */
  rotation?: number;
  alpha?: number;
}

/** One picture of a figure. Its clip starts again whenever `picture` changes. */
export interface Layer extends Pose {
  picture: Picture;
  /** Mirrors the picture left to right. */
  flip?: boolean;
  /** A colour to multiply the picture by. */
  tint?: string;
  /** Lies on the ground, under everything that stands. */
  flat?: boolean;
  /** Gives light: it is added to what is behind it, and darkness does not dim it. */
  glow?: boolean;
  /** Seconds into the clip at the view's tick, for a clip that the simulation times. */
  time?: number;
  /** Sounds by frame number, such as footsteps. */
  beats?: Readonly<Record<number, Sound>>;
  /** Bobbing, swaying and the like, on top of the layer's pose. It is left out under reduced motion. */
  motion?(seconds: number): Pose;
}

/** A pool of light, which shows where the world's own light is less than white. */
export interface Light {
  radius: number;
  color?: string;
  /** From 0 to 1. The default is 1. */
  strength?: number;
  /** The share by which the radius wavers. */
  flicker?: number;
  x?: number;
  y?: number;
}

/** A number, or the two ends of a range to draw one from. */
export type Spread = number | readonly [from: number, to: number];

/** A kind of particle. Each fades in and out over its life. */
export interface Particles {
  /** The default is a soft dot, one unit across. */
  picture?: Picture;
  /** One colour, or several to choose from. */
  color?: string | readonly string[];
  /** How many appear: each second from a figure or as weather, and at once in a burst. */
  count: number;
  /** In seconds. */
  life: Spread;
  /** Scales the picture. */
  size?: Spread;
  /** Where they start, relative to the source. Weather starts anywhere on screen. */
  x?: Spread;
  y?: Spread;
  speed?: Spread;
  /** In radians, clockwise from the right, so up is `-Math.PI / 2`. The default is every direction. */
  direction?: Spread;
  /** Acceleration down the screen. */
  gravity?: number;
  /** In radians a second. */
  spin?: Spread;
  glow?: boolean;
}

/** How one thing looks and sounds at one moment. */
export interface Figure {
  /** Back to front. */
  layers?: readonly Optional<Picture | Layer>[];
  /** The radius of a soft shadow on the ground. */
  shadow?: number;
  alpha?: number;
  /** Added to y when deciding what stands in front. */
  depth?: number;
  /** Turns see-through while it hides the player, as a tree should. */
  seeThrough?: boolean;
  light?: Optional<Light>;
  particles?: readonly Optional<Particles>[];
  /** Loops, placed by distance, for as long as the figure names it. */
  sound?: Optional<Sound> | readonly Optional<Sound>[];
  /** A name tag. Other players have their name in chat unless this says otherwise. */
  name?: Optional<string>;
  /** A bubble, as for an inscription. What the entity says in chat shows without this. */
  speech?: Optional<readonly Span[]>;
  /** How far above the ground the name and the bubble sit. The default is the top of the tallest layer. */
  height?: number;
}

/** The look of a prefab: a figure, or a pure function that gives one for each new view. */
export type Look = Figure | ((entity: EntityView, view: View) => Figure);

/** A rectangle of the world, from its top left corner. */
export interface Area extends Point {
  width: number;
  height: number;
}

/** The look and sound of one world. */
export interface WorldLook {
  /** The colour behind everything. */
  background?: string;
  /** Paints the terrain of `area` in world coordinates. It runs once a tile, so it must depend on place alone. */
  ground?(context: CanvasRenderingContext2D, area: Area): void;
  /** Figures that are not entities. */
  scenery?: readonly (Figure & Point)[];
  /** The colour of the light where no lamp reaches: white by day, which is the default, and near black in a cave. */
  light?: string;
  weather?: readonly Particles[];
  /** Loops while the player is in this world. */
  ambience?: Sound;
  /** The camera shows nothing outside this. */
  bounds?: Area;
}
