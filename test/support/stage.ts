import { definePrefab, defineScene, simulate } from 'runegate';

/** A prefab of just these components. */
export const prefabOf = (id, ...types) =>
  definePrefab(id, (entity, props) => {
    for (const type of types) entity.add(type, props);
  });

/** An empty running scene that knows these prefabs. */
export function stage(prefabs, more = {}, options = {}) {
  const sim = simulate(defineScene({ id: 'stage', prefabs, ...more }), options);
  return { sim, world: sim.world };
}

/** The same simulation after a save and a load, in the same scene or a later version of it. */
export const reload = (sim, scene = sim.scene) => simulate(scene, { save: sim.save() });

/** Collects the data of each such event of a world. */
export function heard(world, name) {
  const all = [];
  world.on(name, (data) => all.push(data));
  return all;
}
