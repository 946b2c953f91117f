import type { EntityView, View } from 'runegate';
import type { Figure, Look } from 'runegate/browser';
import { luckOf } from '../paint/chance.ts';
import { palette } from '../paint/palette.ts';
import { footDust, mothDust } from '../particles/trails.ts';
import { gloom, moth, toad } from '../pictures/creatures.ts';
import { faces } from '../pictures/faces.ts';
import { heron } from '../pictures/heron.ts';
import { halo } from '../pictures/magic.ts';
import { pedlar } from '../pictures/pedlar.ts';
import { type Aspect, dresses, type Pose, traveller } from '../pictures/traveller.ts';
import { snoring } from '../sounds/ambience.ts';
import { steps } from '../sounds/effects.ts';
import { clipOf, isTalking } from './cues.ts';

const AT_REST = { moving: false, facing: { x: 0, y: 1 } };

/** What a traveller sees by in the cave, without a moth. */
const GLIMMER = { radius: 2.8, color: palette.sun, strength: 0.7, y: -0.6 };

/** A player who has just learnt something turns round and waves. */
function poseOf({ uid, parts }: EntityView, { self, events }: View): Pose {
  if (parts.posture?.sitting || parts.sleeper?.asleep) return 'sit';
  if (parts.locomotor?.moving) return 'walk';
  return uid === self && events.some(({ name }) => name === 'learned') ? 'wave' : 'stand';
}

function aspectOf({ x, y }: { x: number; y: number }): Aspect {
  if (Math.abs(x) > Math.abs(y) * 0.7) return 'side';
  return y < 0 ? 'back' : 'front';
}

const isShape = (id: unknown): id is keyof typeof faces => typeof id === 'string' && Object.hasOwn(faces, id);

function player(entity: EntityView, view: View): Figure {
  const { character, health, light, locomotor = AT_REST, presence } = entity.parts;
  const isSelf = entity.uid === view.self;
  // The player is always the one in red, and so easy to find in a crowd.
  const dress = isSelf ? 0 : 1 + Math.floor(luckOf(entity.parts.player?.name ?? entity.uid) * (dresses.length - 1));
  const pose = poseOf(entity, view);
  const aspect = pose === 'sit' || pose === 'wave' ? 'front' : aspectOf(locomotor.facing);
  const step = view.world === 'cave' ? steps.stone : steps.grass;
  return {
    layers: [
      {
        picture: traveller(dress, isShape(character?.id) ? character.id : 'wanderer', aspect, pose),
        flip: aspect === 'side' && locomotor.facing.x < 0,
        beats: pose === 'walk' ? { 2: step, 6: step } : undefined,
      },
      presence?.protected && { picture: halo(palette.rune), y: -0.8, scale: 1.5, alpha: 0.4, glow: true },
    ],
    alpha: (presence?.opacity ?? 1) * (health?.dead ? 0.5 : 1),
    height: 1.75,
    light: light?.on ? { ...GLIMMER, radius: light.radius } : GLIMMER,
    particles: [pose === 'walk' && view.world !== 'cave' && footDust],
  };
}

function trader(entity: EntityView, view: View): Figure {
  const { clip } = clipOf(entity, view);
  const { moving, facing } = entity.parts.locomotor ?? AT_REST;
  const errand = clip === 'talk' || clip === 'trade' ? clip : moving ? 'walk' : 'idle';
  const beats = errand === 'walk' ? { 3: steps.grass, 9: steps.grass } : undefined;
  return { layers: [{ picture: pedlar(errand), flip: facing.x < 0, beats }], height: 2.1 };
}

/** Everyone who lives in the demo, by prefab id. */
export const people: Record<string, Look> = {
  wanderer: player,
  pedlar: trader,
  heron(entity, view) {
    const visitor = view.entities.find(({ uid }) => uid === view.self) ?? entity;
    return { layers: [{ picture: heron(isTalking(entity, view)), flip: visitor.x < entity.x - 0.5 }], height: 2.45 };
  },
  toad(entity, view) {
    const asleep = entity.parts.sleeper?.asleep;
    return {
      layers: [toad(asleep ? 'asleep' : isTalking(entity, view) ? 'talking' : 'awake')],
      light: { radius: 3.6, color: '#c9fff0', y: -0.9 },
      sound: asleep && snoring,
      height: 1.8,
    };
  },
  moth: ({ parts: { light } }, { world }) => ({
    layers: [
      moth,
      world === 'cave' && light?.on && { picture: halo(palette.flame), y: -1.3, scale: 0.8, alpha: 0.4, glow: true },
    ],
    light: light?.on && { radius: light.radius * 1.4, color: '#ffe2ad', flicker: 0.015, y: -0.6 },
    particles: [mothDust],
    height: 1.7,
  }),
  gloom: { layers: [gloom], light: { radius: 1.7, color: palette.amethyst, y: -0.75 } },
};
