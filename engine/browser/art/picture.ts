/** The size of a picture in world units, and its frames if it moves. */
export interface PictureOptions {
  width: number;
  height: number;
  /** The point that stands on the entity's position, as shares of the size. The default is the foot, `[0.5, 1]`. */
  anchor?: readonly [x: number, y: number];
  frames?: number;
  /** How long all the frames take. The default is 12 frames a second. */
  seconds?: number;
  /** With `false`, the clip plays once and holds its last frame. */
  loop?: boolean;
}

/** Draws one frame in world units, with the anchor at 0, 0. `phase` runs from 0 to 1 through the clip. */
export type Painter = (context: CanvasRenderingContext2D, phase: number) => void;

/** A still or a clip. It is only a description: each game makes its own textures from it, and frees them. */
export interface Picture extends Required<PictureOptions> {
  readonly kind: 'picture';
  /** A painter, or the address of an image file. */
  readonly source: Painter | string;
}

function picture(source: Painter | string, options: PictureOptions): Picture {
  const { width, height, anchor = [0.5, 1], frames = 1, seconds = frames / 12, loop = true } = options;
  if (!(width > 0 && height > 0)) throw new Error(`A picture needs a size above 0, not ${width} by ${height}.`);
  if (!Number.isInteger(frames) || frames < 1) throw new Error(`A picture has 1 or more whole frames, not ${frames}.`);
  if (!(seconds > 0)) throw new Error(`A clip lasts more than 0 seconds, not ${seconds}.`);
  return { kind: 'picture', source, width, height, anchor, frames, seconds, loop };
}

/** A picture drawn in code. Each frame is painted when first shown, as sharply as the screen can show it. */
export function paint(options: PictureOptions, painter: Painter): Picture {
  return picture(painter, options);
}

/** A picture from an image file, whose frames stand side by side in one row. */
export function image(url: string, options: PictureOptions): Picture {
  return picture(url, options);
}

/** The frame that shows `seconds` into a clip. */
export function frameAt({ frames, seconds: length, loop }: Picture, seconds: number): number {
  const frame = Math.floor((Math.max(0, seconds) / length) * frames);
  return loop ? frame % frames : Math.min(frame, frames - 1);
}
