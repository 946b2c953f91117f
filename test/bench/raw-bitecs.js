import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import { DT, start } from './movers.js';

/** The movers in bitecs alone, with typed arrays for stores, as its documentation advises for speed. */
export function rawBitecs(capacity) {
  const world = createWorld();
  const store = () => ({ x: new Float64Array(capacity + 1), y: new Float64Array(capacity + 1) });
  const Position = store();
  const Velocity = store();
  return {
    Position,
    all: () => query(world, [Position, Velocity]),
    destroy: (id) => removeEntity(world, id),
    spawn(n) {
      const { x, y, vx, vy } = start(n);
      const id = addEntity(world);
      addComponent(world, id, Position);
      addComponent(world, id, Velocity);
      Position.x[id] = x;
      Position.y[id] = y;
      Velocity.x[id] = vx;
      Velocity.y[id] = vy;
      return id;
    },
    move() {
      const { x, y } = Position;
      const { x: vx, y: vy } = Velocity;
      const ids = query(world, [Position, Velocity]);
      for (let at = 0; at < ids.length; at++) {
        const id = ids[at];
        x[id] += vx[id] * DT;
        y[id] += vy[id] * DT;
      }
    },
  };
}
