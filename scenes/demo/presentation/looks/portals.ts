import type { EntityView, View } from 'runegate';
import type { Figure, Layer, Look, Picture, Sound } from 'runegate/browser';
import { palette } from '../paint/palette.ts';
import { METRE, wave } from '../paint/picture.ts';
import { portalSparks } from '../particles/trails.ts';
import { FINISHED, gate, gateOpening } from '../pictures/gate.ts';
import type { ItemId } from '../pictures/items.ts';
import { beyond, halo, type Opening, runeWheel, whirl } from '../pictures/magic.ts';
import { oldRing, ringOpening } from '../pictures/old-ring.ts';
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

function magicOf(entity: EntityView, view: View): Magic {
  const { clip, played } = clipOf(entity, view);
  return CLIPS[clip]?.(played) ?? {};
}

/** A round picture that fills `share` of an opening, and turns at `speed` radians a second. */
const disc = (picture: Picture, { rise, radius }: Opening, speed: number, share = 1): Layer => ({
  picture,
  y: -rise / METRE,
  scale: (share * (radius + 6)) / 150,
  motion: (seconds) => ({ rotation: seconds * speed }),
});

/** The look of a portal's effect: the sky in its opening. `rest` is how strongly that swirls while it is shut. */
const vortex =
  (opening: Opening, colour: string, rest: number): Look =>
  (entity, view) => {
    const { open = 0 } = magicOf(entity, view);
    const shut = [
      disc(beyond(colour, false), opening, 0.06),
      { ...disc(whirl(colour, 5), opening, -0.3), alpha: rest },
    ];
    const opened = [
      disc(beyond(colour, true), opening, 0.3, open),
      disc(whirl(colour, 7), opening, -1.3, open),
      disc(whirl(colour, 5), opening, -2.4, open * 0.8),
    ];
    return {
      layers: [...(rest > 0 && open < 1 ? shut : []), ...(open > 0 ? opened : [])],
      depth: -0.6,
      seeThrough: true,
    };
  };

/** A portal's stonework, with the light that plays over it. */
function portal(entity: EntityView, view: View, stonework: Picture, opening: Opening, colour: string): Figure {
  const { open = 0, wheel = 0, flash = 0 } = magicOf(entity, view);
  const { kind, keyNear } = entity.parts.portal ?? {};
  const runes = Math.max(wheel, keyNear ? 0.8 : 0);
  const sparks = open > 0 || keyNear ? 22 : kind === 'construction' ? 0 : 2.5;
  return {
    layers: [
      stonework,
      runes > 0 && { ...disc(runeWheel(colour), opening, 0.5, 0.94), alpha: runes, glow: true },
      flash > 0 && { ...disc(halo(palette.sun), opening, 0, 3.8), alpha: flash * 0.65, glow: true },
    ],
    depth: -0.5,
    seeThrough: true,
    particles: [portalSparks(colour, opening.rise / METRE, sparks)],
    sound: entity.parts['sound-emitter']?.loops.map((name) => LOOPS[name]),
  };
}

/** The gate as far as it has been built. */
function building({ parts }: EntityView): Picture {
  const given = (item: ItemId): number =>
    parts['construction-site']?.needs.find(({ prefab }) => prefab === item)?.given ?? 0;
  return gate(parts.portal?.phase ?? 1, given('stone'), given('keystone'), given('crystal'), given('heartstone'));
}

/** The gates, their effects, and the way between the worlds, by prefab id. */
export const portals: Record<string, Look> = {
  arrival: (entity, view) => portal(entity, view, oldRing, ringOpening, palette.rune),
  'arrival-effect': vortex(ringOpening, palette.rune, 0.35),
  'gate-site': (entity, view) => portal(entity, view, building(entity), gateOpening, palette.rune),
  'gate-site-effect': vortex(gateOpening, palette.rose, 0),
  gate: (entity, view) => portal(entity, view, gate(FINISHED, 6, 1, 3, 1), gateOpening, palette.gold),
  'gate-effect': vortex(gateOpening, palette.rose, 1),
  'cave-mouth': { layers: [caveMouth(false)], depth: -0.4, seeThrough: true },
  'cave-stairs': {
    layers: [caveMouth(true), { picture: halo(palette.flame), y: -1, scale: 1.8, alpha: 0.3, glow: true }],
    depth: -0.4,
    seeThrough: true,
    light: { radius: 7, color: '#ffe9bd' },
  },
};
