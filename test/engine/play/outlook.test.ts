import fc from 'fast-check';
import { Transform, teleport } from 'runegate';
import { expect, test } from 'vitest';
import { Outlook } from '../../../engine/play/outlook.ts';
import { prefabOf, stage } from '../../support/stage.ts';

const stone = prefabOf('stone', Transform);
const player = prefabOf('walker', Transform);
const units = fc.integer({ min: -120, max: 120 }).map((quarters) => quarters / 4);
const point = fc.record({ x: units, y: units });

test('players who share an outlook each see exactly what is within their sight, oldest first', () => {
  const places = (most) => fc.array(point, { minLength: 1, maxLength: most, size: 'max' });
  const sees = fc.property(places(150), places(6), fc.constantFrom(0, 5, 24, Infinity), (stones, seats, viewRadius) => {
    const { sim, world } = stage([stone], { player, viewRadius });
    for (const place of stones) world.spawnAt(stone, place);
    for (const [at, place] of seats.entries()) {
      sim.join(`P${at}`);
      teleport(sim.player(`P${at}`), place);
    }

    const outlook = new Outlook();
    for (const [at, { x, y }] of seats.entries()) {
      const isNear = (other) => Math.hypot(other.x - x, other.y - y) <= viewRadius;
      const near = world.entities.filter((entity) => isNear(entity.get(Transform)));
      expect(sim.seats.view(`P${at}`, outlook).entities.map(({ uid }) => uid)).toEqual(near.map(({ uid }) => uid));
    }
  });
  fc.assert(sees);
});
