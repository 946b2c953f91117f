import type { Picture } from './picture.ts';

/** The longest side of a painted frame, in pixels. */
const LARGEST = 2048;

/** A blank canvas's drawing context. */
export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error(`The browser refused a canvas of ${width} by ${height} pixels.`);
  return context;
}

/** A finished canvas as a bitmap, which another canvas copies sooner. Close it when done. */
export function bitmapOf(canvas: HTMLCanvasElement): ImageBitmap {
  const copy = new OffscreenCanvas(canvas.width, canvas.height);
  copy.getContext('2d')?.drawImage(canvas, 0, 0);
  return copy.transferToImageBitmap();
}

/** One frame as pixels. */
export interface Painting {
  canvas: HTMLCanvasElement;
  /** The pixel on which the anchor lies. */
  anchorX: number;
  anchorY: number;
  /** Pixels to a unit, which is less than was asked for if the picture is very large. */
  density: number;
}

/** Turns pictures into pixels, and holds the image files that they come from. */
export class Atelier {
  readonly #files = new Map<string, { image: HTMLImageElement; ready: Promise<void> }>();

  /** Settles when the picture can be painted, and fails if its file does not load. */
  async load({ source }: Picture): Promise<void> {
    if (typeof source === 'string') await this.#file(source).ready;
  }

  /** Paints a frame with `density` pixels to a unit. There is nothing to paint until its file has loaded. */
  paint(picture: Picture, frame: number, wanted: number): Painting | undefined {
    const { source, width, height, anchor, frames, loop } = picture;
    if (typeof source === 'string' && !this.#isLoaded(source)) return undefined;
    const density = Math.min(wanted, LARGEST / Math.max(width, height));
    // The anchor lies on a whole pixel, so that a picture at rest is copied to the screen without blurring.
    const anchorX = Math.ceil(width * anchor[0] * density);
    const anchorY = Math.ceil(height * anchor[1] * density);
    const context = blankCanvas(
      anchorX + Math.ceil(width * (1 - anchor[0]) * density),
      anchorY + Math.ceil(height * (1 - anchor[1]) * density),
    );
    context.setTransform(density, 0, 0, density, anchorX, anchorY);
    if (typeof source === 'string') {
      const { image } = this.#file(source);
      const cell = image.naturalWidth / frames;
      const box = [-width * anchor[0], -height * anchor[1], width, height] as const;
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, frame * cell, 0, cell, image.naturalHeight, ...box);
    } else {
      source(context, frame / Math.max(1, loop ? frames : frames - 1));
    }
    return { canvas: context.canvas, anchorX, anchorY, density };
  }

  #isLoaded(url: string): boolean {
    const { image } = this.#file(url);
    return image.complete && image.naturalWidth > 0;
  }

  #file(url: string): { image: HTMLImageElement; ready: Promise<void> } {
    let file = this.#files.get(url);
    if (file) return file;
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
    const ready = image.decode().catch(() => Promise.reject(new Error(`The image ${url} did not load.`)));
    ready.catch((error: Error) => console.warn(error.message));
    file = { image, ready };
    this.#files.set(url, file);
    return file;
  }
}
