import { type Picture, paint } from 'runegate/browser';

/** What everything is painted on. Its unit is the centimetre, and its origin is where the thing touches the ground. */
export type Canvas = CanvasRenderingContext2D;

/** A painting, or a clip of them. */
export interface Sketch {
  /** The left, top, right and bottom of all that it paints. */
  box: readonly [number, number, number, number];
  frames?: number;
  seconds?: number;
  loop?: boolean;
  /** `phase` runs from 0 to 1 through the clip. */
  paint(c: Canvas, phase: number): void;
}

/** Centimetres to a unit of the world. */
export const METRE = 100;

/** One whole turn, in radians. */
export const TURN = Math.PI * 2;

/** Swings from -1 to 1 and back, once a loop. */
export const wave = (phase: number): number => Math.sin(phase * TURN);

/** Makes a picture of a sketch. */
export function picture({ box: [left, top, right, bottom], paint: painter, ...clip }: Sketch): Picture {
  const [width, height] = [right - left, bottom - top];
  const anchor = [-left / width, -top / height] as const;
  return paint({ width: width / METRE, height: height / METRE, anchor, ...clip }, (c, phase) => {
    c.scale(1 / METRE, 1 / METRE);
    painter(c, phase);
  });
}

/** Makes a family of pictures. The same arguments give the same picture, which keeps its textures and its place. */
export function family<Traits extends (string | number | boolean)[]>(
  sketch: (...traits: Traits) => Sketch,
): (...traits: Traits) => Picture {
  const members = new Map<string, Picture>();
  return (...traits) => {
    const key = traits.join();
    const member = members.get(key) ?? picture(sketch(...traits));
    members.set(key, member);
    return member;
  };
}
