import { Component, definePrefab, defineScene, simulate, Transform } from 'runegate';
import { expect, test } from 'vitest';

class Lantern extends Component {
  static readonly id = 'lantern';
  state = { fuel: 60, lit: false };

  light() {
    this.state.lit = true;
    this.after(this.state.fuel, 'goOut');
  }

  goOut() {
    this.state.lit = false;
  }
}

const lantern = definePrefab('lantern', (entity, props: { fuel: number }) => {
  entity.add(Transform);
  entity.add(Lantern, props);
});

const cellar = defineScene({
  id: 'cellar',
  prefabs: [lantern],
  setup(world) {
    world.spawn(lantern, { fuel: 2 }).get(Lantern).light();
  },
});

test('a lantern that is saved while lit goes out on time', () => {
  const sim = simulate(cellar, { seed: 1 });
  sim.step(30);
  const resumed = simulate(cellar, { save: sim.save() });
  const { state } = resumed.world.query(Lantern)[0].get(Lantern);

  resumed.step(29);
  expect(state.lit).toBe(true);
  resumed.step(1);
  expect(state.lit).toBe(false);

  sim.step(30);
  expect(resumed.hash()).toBe(sim.hash());
});
