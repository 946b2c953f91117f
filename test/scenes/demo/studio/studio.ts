// Paints and records the demo's presentation, so that tests can measure the pixels and the samples.
import presentation from '../../../../scenes/demo/presentation/index.ts';
import * as ambience from '../../../../scenes/demo/presentation/sounds/ambience.ts';
import * as effects from '../../../../scenes/demo/presentation/sounds/effects.ts';

const DENSITY = 40;

/** The pixels of an area, after `draw` has painted in world units. */
function pixelsOf({ x, y, width, height }, draw) {
  const canvas = new OffscreenCanvas(Math.ceil(width * DENSITY), Math.ceil(height * DENSITY));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.setTransform(DENSITY, 0, 0, DENSITY, -x * DENSITY, -y * DENSITY);
  draw(context);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

const layersOf = ({ layers = [] }) =>
  layers.filter(Boolean).map((layer) => ('kind' in layer ? { picture: layer } : layer));

function figureOf(prefab, parts, tick = 0) {
  const look = presentation.looks[prefab];
  const entity = { uid: 'me', prefab, x: 0, y: 0, parts };
  const view = { world: 'surface', tick, self: 'me', entities: [entity], events: [], own: {} };
  return typeof look === 'function' ? look(entity, view) : look;
}

/** Whether any frame of a picture paints something solid outside its own box. */
function isCropped({ width, height, anchor, frames, source }) {
  const [x, y] = [-width * anchor[0], -height * anchor[1]];
  return Array.from({ length: frames }, (_, frame) => frame / frames).some((phase) =>
    pixelsOf({ x: x - 0.5, y: y - 0.5, width: width + 1, height: height + 1 }, (context) => {
      context.save();
      source(context, phase);
      context.restore();
      context.clearRect(x - 0.02, y - 0.02, width + 0.04, height + 0.04);
    }).some((value, index) => index % 4 === 3 && value > 64),
  );
}

const studio = {
  ids: { looks: Object.keys(presentation.looks), icons: Object.keys(presentation.icons) },

  /** The prefabs, icons and worlds with a picture that its box cuts short, in any of these states. */
  cropped(states) {
    const owners = new Map();
    const own = (name, figure) => layersOf(figure).map(({ picture }) => owners.set(picture, name));
    for (const prefab of studio.ids.looks) for (const parts of states) own(prefab, figureOf(prefab, parts));
    for (const [id, icon] of Object.entries(presentation.icons)) owners.set(icon, `${id} icon`);
    for (const [name, world] of Object.entries(presentation.worlds)) for (const prop of world.scenery) own(name, prop);
    return [...owners]
      .filter(([picture]) => isCropped(picture))
      .map(([{ width, height }, name]) => `${name} ${width}×${height}`);
  },

  /** A checksum of a portal and its effect, as they look at a tick. */
  portrait(prefab, parts, tick) {
    const layers = [`${prefab}-effect`, prefab].flatMap((id) => layersOf(figureOf(id, parts, tick)));
    return pixelsOf({ x: -4, y: -6, width: 8, height: 7 }, (context) => {
      for (const { picture, y = 0, scale = 1, alpha = 1 } of layers) {
        context.save();
        context.transform(scale, 0, 0, scale, 0, y);
        context.globalAlpha = alpha;
        picture.source(context, 0);
        context.restore();
      }
    }).reduce((sum, value) => (sum * 31 + value) | 0, 0);
  },

  /** The share of a tile that differs when it is painted as the middle of a larger one. */
  seam(world, x, y) {
    const { ground } = presentation.worlds[world];
    const tile = { x, y, width: 8, height: 8 };
    const alone = pixelsOf(tile, (context) => ground(context, tile));
    const among = pixelsOf(tile, (context) => ground(context, { x: x - 4, y: y - 4, width: 16, height: 16 }));
    return alone.filter((value, index) => Math.abs(value - among[index]) > 12).length / alone.length;
  },

  /** The loudest sample of each sound, and the jump from its last sample to its first. */
  levels: () =>
    Object.entries({ ...ambience, ...effects })
      .flatMap(([name, entry]) => ('kind' in entry ? [[name, entry]] : Object.entries(entry)))
      .map(([name, { source }]) => {
        const wave = source.start();
        const samples = new Float32Array(source.seconds * 22_050).map((_, index) => wave(index / 22_050));
        const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
        return { name, peak, jump: Math.abs(samples.at(-1) - samples[0]) };
      }),
};

Object.assign(window, { studio });
