import type { EntityView, View } from 'runegate';
import type { Figure, Layer, Look, Sound } from 'runegate/browser';
import { palette } from '../paint/palette.ts';
import { wave } from '../paint/picture.ts';
import { portalSparks } from '../particles.ts';
import { FINISHED, gate, type Opening, oldRing, openings } from '../pictures/gate.ts';
import { beyond, halo, runeWheel, whirl } from '../pictures/magic.ts';
import { caveMouth } from '../pictures/stones.ts';
import { portalHum, portalRoar } from '../sounds/ambience.ts';
import { clipOf } from './cues.ts';

/** How a portal's magic stands, each from 0 to 1: the way through, the wheel of runes, and a flash over both. */
interface Magic {
  open?: number;
  wheel?: number;
  flash?: number;
}

const ease = (share: number): number => share * share * (3 - 2 * share);
const pulse = (share: number): number => wave(share / 2);

/** The magic of each of a portal's clips, by the share of the clip that has played. */
const CLIPS: Readonly<Record<string, (played: number) => Magic>> = {
  spawnStart: (played) => ({ open: ease(played), wheel: played, flash: played ** 4 }),
  spawnLoop: (played) => ({ open: 1, wheel: 1, flash: (1 - played) ** 4 }),
  spawnEnd: (played) => ({ open: 1 - ease(played), wheel: 1 - played }),
  placing: (played) => ({ flash: pulse(played) * 0.3 }),
  phase2: (played) => ({ flash: 1 - played }),
  phase3: (played) => ({ flash: 1 - played, wheel: pulse(played) * 0.5 }),
  phase4: (played) => ({ flash: 1 - played, wheel: pulse(played) }),
  constructed: (played) => ({ open: ease(played) * 0.6, wheel: 1, flash: played }),
};

const LOOPS: Readonly<Record<string, Sound>> = { portalHum, portalRoar };

const turning = (speed: number) => (seconds: number) => ({ rotation: seconds * speed });

function magicOf(entity: EntityView, view: View): Magic {
  const { clip, played } = clipOf(entity, view);
  return CLIPS[clip]?.(played) ?? {};
}

/** The look of a portal's effect: the sky in its opening. `rest` is how much of that shows while it is shut. */
const vortex =
  ({ rise, radius }: Opening, colour: string, rest: number): Look =>
  (entity, view) => {
    const { open = 0 } = magicOf(entity, view);
    const disc = (picture: Layer['picture'], speed: number, size: number, alpha = 1): Layer | false =>
      size * alpha > 0 && {
        picture,
        y: -rise / 100,
        scale: (size * (radius + 6)) / 150,
        alpha,
        motion: turning(speed),
      };
    return {
      layers: [
        open < 1 && disc(beyond(colour), 0.06, 1, rest),
        open < 1 && disc(whirl(colour, 5), -0.35, 1, rest),
        disc(beyond(colour), 0.3, open),
        disc(whirl(colour, 7), -1.3, open),
        disc(whirl(colour, 5), -2.4, open * 0.8),
      ],
      depth: -0.6,
    };
  };

/** A portal's stonework, with the light that plays over it. */
function portal(entity: EntityView, view: View, stonework: Layer['picture'], opening: Opening, colour: string): Figure {
  const { open = 0, wheel = 0, flash = 0 } = magicOf(entity, view);
  const { kind, keyNear } = entity.parts.portal ?? {};
  const [y, size] = [-opening.rise / 100, opening.radius / 100];
  const runes = Math.max(wheel, keyNear ? 0.8 : 0);
  const sparks = open > 0 || keyNear ? 22 : kind === 'construction' ? 0 : 2.5;
  return {
    layers: [
      stonework,
      runes > 0 && {
        picture: runeWheel(colour),
        y,
        scale: size * 0.66,
        alpha: runes,
        glow: true,
        motion: turning(0.5),
      },
      flash > 0 && { picture: halo(palette.sun), y, scale: size * 2.6, alpha: flash, glow: true },
    ],
    depth: -0.5,
    seeThrough: true,
    particles: [portalSparks(colour, -y, sparks)],
    sound: entity.parts['sound-emitter']?.loops.map((name) => LOOPS[name]),
  };
}

/** The gates, their effects, and the way between the worlds, by prefab id. */
export const portals: Record<string, Look> = {
  arrival: (entity, view) => portal(entity, view, oldRing, openings.ring, palette.rune),
  'arrival-effect': vortex(openings.ring, palette.rune, 0.3),
  'gate-site': (entity, view) =>
    portal(entity, view, gate(entity.parts.portal?.phase ?? 1), openings.gate, palette.rune),
  'gate-site-effect': vortex(openings.gate, palette.flame, 0),
  gate: (entity, view) => portal(entity, view, gate(FINISHED), openings.gate, palette.flame),
  'gate-effect': vortex(openings.gate, palette.flame, 0.92),
  'cave-mouth': { layers: [caveMouth(false)], depth: -0.4, seeThrough: true },
  'cave-stairs': {
    layers: [caveMouth(true), { picture: halo(palette.flame), y: -1, scale: 1.8, alpha: 0.3, glow: true }],
    depth: -0.4,
    seeThrough: true,
    light: { radius: 7, color: '#ffe9bd' },
  },
};
