import { type Atelier, blankCanvas } from '../art/atelier.ts';
import type { Picture } from '../art/picture.ts';
import type { Presentation } from '../presentation.ts';
import { h } from './dom.ts';

const PIXELS = 128;

/** A prefab's icon, or else the front picture of its look, if that is a still figure. */
function pictureOf({ icons, looks }: Presentation, prefab: string): Picture | undefined {
  const look = looks[prefab];
  const layer = typeof look === 'object' ? look.layers?.findLast(Boolean) : undefined;
  return icons?.[prefab] ?? (layer ? ('kind' in layer ? layer : layer.picture) : undefined);
}

/** A square that shows a picture's first frame. A prefab without a picture shows its initial. */
export function makeIcon(subject: Picture | string, presentation: Presentation, atelier: Atelier): HTMLElement {
  const picture = typeof subject === 'string' ? pictureOf(presentation, subject) : subject;
  const icon = h('span', { class: 'rg-icon', 'aria-hidden': 'true' });
  if (!picture) return Object.assign(icon, { textContent: String(subject).charAt(0).toUpperCase() });
  const context = blankCanvas(PIXELS, PIXELS);
  const draw = (): void => {
    const canvas = atelier.paint(picture, 0, PIXELS / Math.max(picture.width, picture.height))?.canvas;
    if (canvas) context.drawImage(canvas, (PIXELS - canvas.width) >> 1, (PIXELS - canvas.height) >> 1);
  };
  // The atelier has already warned of a file that does not load.
  atelier.load(picture).then(draw, () => {});
  icon.append(context.canvas);
  return icon;
}
