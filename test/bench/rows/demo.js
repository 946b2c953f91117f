import assert from 'node:assert/strict';
import { simulate } from '../../../dist/index.js';
import demo from '../../../dist/scenes/demo/scene/index.js';
import { atLeast, race } from '../measure.js';

const SECONDS = 120;

/** The first two minutes, in which all eight are busy: a bot that has finished the game would cost less. */
export default function measure() {
  let seed = 0;
  const play = () => {
    const sim = simulate(demo, { seed: ++seed, bots: 8 });
    sim.step(SECONDS * 30);
    assert.ok(sim.events.learned > 8 && sim.events.traded > 8 && sim.violations.length === 0);
  };
  const { play: time } = race({ play }, { warmUp: 3, rounds: 5 });
  return [
    atLeast(100, {
      name: 'The headless demo with 8 bots',
      unit: 'game seconds a second',
      ours: (SECONDS * 1000) / time,
      peer: 1,
      against: 'real time',
    }),
  ];
}
