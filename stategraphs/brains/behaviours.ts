import { readiness } from '../../components/creatures/readiness.ts';
import { Talker } from '../../components/creatures/talker.ts';
import { Locomotor } from '../../components/movement/locomotor.ts';
import { isWalkable } from '../../components/movement/obstacle.ts';
import { action, type BrainNode } from '../../engine/behaviour/index.ts';
import { toTicks } from '../../engine/core/time.ts';
import { cos, distance, type Entity, type Point, positionOf, sin, Transform } from '../../engine/index.ts';

/** Finds whom a behaviour is about, if anyone. */
type FindEntity = (entity: Entity) => Entity | null | undefined;
/** Finds where a behaviour is about, if anywhere. */
type FindPoint = (entity: Entity) => Point | null | undefined;

const toFinder = (place: Point | FindPoint): FindPoint => (typeof place === 'function' ? place : () => place);
const here = (entity: Entity): Point => entity.get(Transform).point;
const halt = (entity: Entity): void => void entity.get(Locomotor).stop();
const placeOf = (target: Entity | null | undefined): Point | undefined =>
  target?.active ? positionOf(target) : undefined;

/** Stands still and turns to someone. It fails when there is nobody, and succeeds after `seconds` if given. */
export function face(find: FindEntity, { seconds = Infinity } = {}): BrainNode {
  return action('face', {
    start: (entity) => (placeOf(find(entity)) ? { ticks: 0 } : null),
    run(entity, memory) {
      const point = placeOf(find(entity));
      if (!point) return 'failure';
      halt(entity);
      entity.get(Locomotor).face(point);
      return seconds < Infinity && memory.ticks++ >= toTicks(seconds) ? 'success' : 'running';
    },
  });
}

/** Once farther than `beyond` from an anchor, walks back until `within` of it. */
export function leash(anchor: Point | FindPoint, { beyond = 4, within = 1 } = {}): BrainNode {
  return approach('leash', toFinder(anchor), beyond, within);
}

/** Once farther than `beyond` from a leader, walks after them until `within` of them. */
export function follow(find: FindEntity, { beyond = 3, within = 1.5 } = {}): BrainNode {
  return approach('follow', (entity) => placeOf(find(entity)), beyond, within);
}

function approach(name: string, find: FindPoint, beyond: number, within: number): BrainNode {
  return action(name, {
    start(entity) {
      const point = find(entity);
      return point && distance(here(entity), point) > beyond ? {} : null;
    },
    run(entity) {
      const point = find(entity);
      if (!point) return 'failure';
      if (distance(here(entity), point) <= within) return 'success';
      entity.get(Locomotor).goTo(point);
      return 'running';
    },
    stop: halt,
  });
}

/** Rests for some seconds, then strolls to a random spot within `radius` of home, or of where it is if it has none. */
export function wander(
  home: Point | FindPoint,
  { radius = 4, rest = [1, 4] as readonly [number, number] } = {},
): BrainNode {
  const findHome = toFinder(home);
  return action('wander', {
    start: (entity) => ({ ticks: toTicks(entity.world.stream('wander').range(...rest)), walking: false }),
    run(entity, memory) {
      const locomotor = entity.get(Locomotor);
      if (memory.walking) return locomotor.goal && memory.ticks-- > 0 ? 'running' : 'success';
      if (memory.ticks-- > 0) return 'running';
      const random = entity.world.stream('wander');
      const { x, y } = findHome(entity) ?? here(entity);
      const [angle, reach] = [random.range(0, 2 * Math.PI), radius * Math.sqrt(random.next())];
      const spot = { x: x + reach * cos(angle), y: y + reach * sin(angle) };
      if (!isWalkable(entity.world, spot) || locomotor.state.speed <= 0) return 'success';
      locomotor.goTo(spot);
      // Twice the time that the walk should take, so that something in the way cannot hold it for ever.
      Object.assign(memory, {
        walking: true,
        ticks: toTicks((2 * distance(here(entity), spot)) / locomotor.state.speed),
      });
      return 'running';
    },
    stop: halt,
  });
}

/** Does nothing, for as long as the entity is dead, asleep or busy. Put it first. */
export const unable = action('unable', {
  start: (entity) => (readiness(entity).ok ? null : {}),
  run: (entity) => (readiness(entity).ok ? 'failure' : 'running'),
});

/** Has the entity's `Talker` remark on a topic. It fails while the talker is keeping quiet, or has no such line. */
export function chatter(topic: string): BrainNode {
  return action('chatter', (entity) => {
    const talker = entity.get(Talker);
    return talker.canChatter ? talker.remark(topic) : 'failure';
  });
}
