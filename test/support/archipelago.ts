import {
  Component,
  defineChest,
  defineItem,
  definePet,
  definePrefab,
  defineScene,
  Inventory,
  itemsConserved,
  simulate,
  standardPlayer,
  Transform,
  WorldMigrator,
} from 'runegate';

/** A component of the game's own, which the engine has never heard of. */
export class Candle extends Component {
  static id = 'candle';
  state = { lit: true, memento: null, starts: 0 };

  start() {
    this.state.starts++;
  }

  goOut() {
    this.state.lit = false;
  }
}

export const pearl = defineItem('pearl', { stack: 10 });
export const bag = defineItem('bag', { slots: 4 });
export const crown = defineItem('crown', { irreplaceable: true });
export const chest = defineChest('chest');
export const otter = definePet('otter');
export const ferry = definePrefab('ferry', (entity, props) => {
  entity.add(Transform);
  entity.add(WorldMigrator, props);
});
const sailor = standardPlayer.extend('sailor', (entity) => entity.add(Candle));

/** Ana in the harbour, beside a ferry to the reef. The atoll has no ferry. */
export function archipelago({ reef = {}, ...more } = {}, options = {}) {
  const moor = (x) => (world) => world.spawnAt(ferry, { x, y: 0 });
  const scene = defineScene({
    id: 'archipelago',
    player: sailor,
    prefabs: [pearl, bag, crown, chest, otter, ferry, definePrefab('beach', (entity) => entity.addTag('spawnPoint'))],
    worlds: {
      reef: { setup: moor(50), tags: ['wet'], ...reef },
      harbour: { master: true, setup: moor(1) },
      atoll: { setup: (world) => world.spawnAt('beach', { x: -7, y: 7 }) },
    },
    invariants: { itemsConserved },
    ...more,
  });
  const sim = simulate(scene, options);
  sim.join('Ana');
  sim.step(60);
  return sim;
}

export const ferryIn = (sim, world) => sim.worlds[world].query(WorldMigrator)[0]?.get(WorldMigrator);

/** Has a player use the ferry of the world that they are in. */
export function embark(sim, name = 'Ana') {
  sim.send(name, { type: 'interact', target: ferryIn(sim, sim.viewFor(name).world).entity.uid });
}

/** Gives a player a new item, or puts it in one of their bags. */
export function give(holder, prefab, count = 1) {
  holder.get(Inventory).make(prefab, count);
  return holder.get(Inventory).find(prefab);
}

/** Every living entity of a prefab, as "world uid". */
export function everywhere(sim, prefab) {
  return Object.values(sim.worlds).flatMap((world) =>
    world.entities.filter((entity) => entity.prefab === prefab).map(({ uid }) => `${world.name} ${uid}`),
  );
}
