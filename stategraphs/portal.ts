import { ConstructionSite } from '../components/portals/construction-site.ts';
import { SoundEmitter } from '../components/portals/sound-emitter.ts';
import { WorldMigrator } from '../components/travel/world-migrator.ts';
import { defineStateGraph } from '../engine/behaviour/index.ts';
import type { Entity } from '../engine/index.ts';

type Portal = { entity: Entity; memory: { phase: number } };

const play = (sound: string) => (portal: Portal) => portal.entity.get(SoundEmitter).play(sound);
const loop = (sound: string) => (portal: Portal) => portal.entity.get(SoundEmitter).loop(sound);
const stop = (sound: string) => (portal: Portal) => portal.entity.get(SoundEmitter).stop(sound);

const isWhole = ({ entity }: Portal): boolean => !entity.has(ConstructionSite);
const isDue = (phase: number) => (portal: Portal) =>
  portal.memory.phase === phase - 1 && (portal.entity.find(ConstructionSite)?.phase ?? 0) >= phase;

/** The phases are shown one by one, however many a single delivery has earned. */
const nextPhase = [
  { when: isDue(2), to: 'phase2' },
  { when: isDue(3), to: 'phase3' },
  { when: isDue(4), to: 'phase4' },
] as const;

const rising = (phase: number) => ({
  tags: ['busy', 'construction'],
  play: `phase${phase}`,
  enter: ({ memory }: Portal) => Object.assign(memory, { phase }),
  timeline: [{ at: 0.1, run: play('portalBuild') }],
});

/** What a portal does. Its memory holds the phase of construction that it shows. */
export const portalGraph = defineStateGraph({
  id: 'portal',
  initial: 'idle',
  memory: { phase: 1 },
  clips: {
    idle: 2,
    spawnStart: 1,
    spawnLoop: 2,
    spawnEnd: 1,
    placing: 1,
    phase2: 1.2,
    phase3: 1.2,
    phase4: 1.2,
    constructed: 2,
  },
  states: {
    idle: {
      tags: ['idle', 'canRotate'],
      loop: 'idle',
      enter: loop('portalHum'),
      exit: stop('portalHum'),
      on: { portalOpening: { when: isWhole, to: 'spawnStart' }, constructionStarted: 'placing', built: nextPhase },
    },

    spawnStart: {
      tags: ['busy', 'open'],
      play: 'spawnStart',
      timeline: [{ at: 0, run: play('portalOpen') }],
      on: { animationEnded: 'spawnLoop' },
    },
    spawnLoop: {
      tags: ['busy', 'open'],
      play: 'spawnLoop',
      enter: loop('portalRoar'),
      exit: stop('portalRoar'),
      timeline: [{ at: 0.2, run: play('portalFlash') }],
      on: { animationEnded: 'spawnEnd', portalOpening: 'spawnLoop' },
    },
    spawnEnd: {
      tags: ['busy'],
      play: 'spawnEnd',
      timeline: [{ at: 0.1, run: play('portalClose') }],
      on: { animationEnded: 'idle', portalOpening: 'spawnStart' },
    },

    placing: {
      tags: ['busy', 'construction'],
      play: 'placing',
      timeline: [{ at: 0.1, run: play('portalPlace') }],
      on: { animationEnded: [nextPhase[0], 'idle'] },
    },
    phase2: { ...rising(2), on: { animationEnded: [nextPhase[1], 'idle'] } },
    phase3: { ...rising(3), on: { animationEnded: [nextPhase[2], 'idle'] } },
    phase4: { ...rising(4), on: { animationEnded: 'constructed' } },
    constructed: {
      tags: ['busy', 'construction', 'noClick'],
      play: 'constructed',
      enter: ({ entity }) => entity.find(WorldMigrator)?.hideActions(),
      timeline: [{ at: 0, run: play('portalComplete') }],
      on: { animationEnded: { run: ({ entity }) => entity.emit('constructed'), to: 'idle' } },
    },
  },
});
