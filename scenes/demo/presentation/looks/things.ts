import type { EntityView } from 'runegate';
import type { Figure, Layer, Light, Look, Picture } from 'runegate/browser';
import { palette } from '../paint/palette.ts';
import { METRE, wave } from '../paint/picture.ts';
import { blossom, embers, fireflies, risingRunes, twinkle } from '../particles/trails.ts';
import { altar, BELL_HEIGHTS, bell, bellArch, brazier, emblem, flame, ringingBell } from '../pictures/belfry.ts';
import { dropped, itemIds } from '../pictures/items.ts';
import { halo } from '../pictures/magic.ts';
import { berryBush, crystalVein, flowerPatch, mushroomPatch, resin, rubble } from '../pictures/sources.ts';
import { boulder, cairn, column, crag, stalagmite, standingStone } from '../pictures/stones.ts';
import { birch, cherry, oak, pine, willow } from '../pictures/trees.ts';
import { bookStand, lectern, plan, signpost, songStone, twinStone } from '../pictures/writings.ts';
import { crackle, portalHum } from '../sounds/ambience.ts';
import { has, variant } from './cues.ts';

const lamp = (color: string, radius: number): Light => ({ color, radius, y: -0.8 });

const aura = (colour: string, y: number, scale: number): Layer => ({
  picture: halo(colour),
  y,
  scale,
  alpha: 0.3,
  glow: true,
  motion: (seconds) => ({ alpha: 0.75 + wave(seconds / 3) * 0.25 }),
});

/** Something tall, in one of three variants. */
const tall =
  (picture: (seed: number) => Picture, more?: Figure): Look =>
  (entity) => ({ layers: [picture(variant(entity))], seeThrough: true, ...more });

const isRipe = ({ parts }: EntityView): boolean => (parts.source?.left ?? 0) > 0;

/** Something to gather from, which twinkles while there is anything to take. */
const source =
  (picture: (ripe: boolean) => Picture, light?: string): Look =>
  (entity) => ({
    layers: [picture(isRipe(entity))],
    particles: [isRipe(entity) && twinkle],
    light: light !== undefined && lamp(light, isRipe(entity) ? 3.6 : 1.8),
  });

const scenery: Record<string, Look> = {
  oak: tall(oak),
  birch: tall(birch),
  pine: tall(pine),
  cherry: tall(cherry, { particles: [blossom] }),
  column: tall(column),
  pillar: tall((seed) => crag(seed, true)),
  stalagmite: tall(stalagmite),
  boulder: (entity, { world }) => ({ layers: [boulder(variant(entity), world === 'cave')] }),
  willow: { layers: [willow, aura(palette.flame, -0.85, 0.9)], seeThrough: true, particles: [fireflies], height: 2 },
  cairn: (entity, view) => ({ layers: [cairn(has(entity, 'searched', view))] }),
  altar: { layers: [altar], light: lamp(palette.rose, 3.4) },
  brazier: {
    layers: [brazier, { picture: flame, y: -0.86 }, aura(palette.flame, -1.2, 1.4)],
    light: { ...lamp('#ffcf8f', 6.5), flicker: 0.025 },
    particles: [embers],
    sound: crackle,
  },
  bell: (entity, view) => ({
    layers: [
      { picture: has(entity, 'rang', view) ? ringingBell : bell, y: -BELL_HEIGHTS.pivot / METRE },
      bellArch,
      entity.parts.bell && { picture: emblem(entity.parts.bell.sign), y: -BELL_HEIGHTS.emblem / METRE, glow: true },
    ],
    light: { ...lamp(palette.sun, has(entity, 'rang', view) ? 4.4 : 3), y: -1.3, strength: 0.8 },
  }),
  'spawn-light': { light: lamp(palette.sun, 6) },
};

const writings: Record<string, Look> = {
  lectern: { layers: [lectern], particles: [twinkle] },
  waystone: {
    layers: [standingStone(palette.rune), aura(palette.rune, -1.1, 1.7)],
    particles: risingRunes,
    sound: portalHum,
  },
  plan: { layers: [plan] },
  primer: { layers: [bookStand(palette.poppy)], particles: [twinkle] },
  signpost: { layers: [signpost] },
  'twin-stone': { layers: [twinStone], light: lamp('#c9fff0', 3.6) },
  songbook: { layers: [bookStand(palette.plum)], light: lamp(palette.sun, 3), particles: [twinkle] },
  'song-stone': { layers: [songStone], light: lamp('#e4d0ff', 3.6) },
};

const sources: Record<string, Look> = {
  'berry-bush': source(berryBush),
  'flower-patch': source(flowerPatch),
  rubble: source(rubble),
  'mushroom-patch': source(mushroomPatch, palette.rune),
  'crystal-vein': source(crystalVein, palette.amethyst),
  'amber-pine': (entity) => ({
    layers: [pine(variant(entity)), resin(isRipe(entity))],
    particles: [isRipe(entity) && twinkle],
    seeThrough: true,
    height: 1.2,
  }),
};

const goods = itemIds.map((id): [string, Look] => [id, { layers: [dropped(id)], light: { radius: 1.4, y: -0.3 } }]);

/** Everything that stands or lies in the demo, by prefab id. */
export const things: Record<string, Look> = { ...scenery, ...writings, ...sources, ...Object.fromEntries(goods) };
