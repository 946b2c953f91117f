import { defineScene, Inventory, itemsConserved, simulate, standardPlayer, Transform } from 'runegate';
import { builtInLanguages } from 'runegate/language';
import { expect } from 'vitest';
import { living } from '../../scenes/test/living.ts';

/** A scene of the living world's prefabs, empty unless `setup` fills it, in which items must be conserved. */
export function market({ prefabs = [], seed = 1, ...more } = {}) {
  const scene = defineScene({
    id: 'market',
    prefabs: [...living.prefabs, ...prefabs],
    player: standardPlayer,
    languages: builtInLanguages,
    invariants: { itemsConserved },
    ...more,
  });
  return playing(scene, simulate(scene, { seed }));
}

function playing(scene, sim) {
  return {
    scene,
    sim,
    world: sim.world,

    /** Joins a player who stands at a point and carries so many of some items. */
    join(name, at = { x: 0, y: 0 }, ...goods) {
      sim.join(name);
      sim.step(1);
      const player = sim.player(name);
      if (at) player.get(Transform).moveTo(at);
      for (const [item, count] of goods) player.get(Inventory).make(item, count);
      return player;
    },

    /** Sends an input, runs its tick, and gives the reason for its refusal, or 'ok'. */
    act(name, input) {
      const before = sim.viewFor(name).events.at(-1)?.number ?? -1;
      sim.send(name, input);
      sim.step(1);
      const refusal = sim.viewFor(name).events.find((event) => event.number > before && event.name === 'refused');
      return refusal?.data.reason ?? 'ok';
    },

    /** What a player sees in their slots, as "3 apple", with a bag's contents in brackets. */
    carried: (name) => describe(sim.viewFor(name).own.inventory.slots),

    /** What a player sees lying about. */
    lying: (name) =>
      sim.viewFor(name).entities.flatMap(({ prefab, parts }) => (parts.item ? `${parts.item.count} ${prefab}` : [])),

    seen: (name, entity) => sim.viewFor(name).entities.find(({ uid }) => uid === entity.uid),

    /** Collects the data of an event from now on. */
    record(event) {
      const heard = [];
      sim.world.on(event, (data) => heard.push(data));
      return heard;
    },

    /** Steps until something holds, and gives the seconds that it took. */
    until(holds, limit = 120) {
      for (let ticks = 0; ticks < limit * 30; ticks++, sim.step(1)) if (holds()) return ticks / 30;
      throw new Error(`Still not so after ${limit} s: ${holds}`);
    },

    /** The same game, saved now and loaded. */
    reloaded: () => playing(scene, simulate(scene, { save: sim.save() })),

    /** Checks that a loaded copy runs on exactly as the game does. */
    expectResumes(ticks = 300) {
      const copy = simulate(scene, { save: sim.save() });
      for (const run of [sim, copy]) run.step(ticks);
      expect(copy.hash()).toBe(sim.hash());
    },
  };
}

function describe(slots) {
  return slots.flatMap((slot) => {
    if (!slot) return [];
    return slot.slots ? `${slot.prefab} [${describe(slot.slots).join(', ')}]` : `${slot.count} ${slot.prefab}`;
  });
}

/** The uid of the first such item that a player carries. */
export const uidOf = (player, prefab) => player.get(Inventory).find(prefab).uid;
