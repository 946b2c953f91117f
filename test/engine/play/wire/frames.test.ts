import fc from 'fast-check';
import { simulate } from 'runegate';
import { expect, test } from 'vitest';
import { Outlook } from '../../../../engine/play/outlook.ts';
import { readServerMessage } from '../../../../engine/play/wire/messages.ts';
import { applyPatch, diff } from '../../../../engine/play/wire/patch.ts';
import { ViewDecoder } from '../../../../engine/play/wire/view-decoder.ts';
import { ViewEncoder } from '../../../../engine/play/wire/view-encoder.ts';
import demo from '../../../../scenes/demo/scene/index.ts';
import testScene from '../../../../scenes/test/scene.ts';

const overTheWire = (value) => JSON.parse(JSON.stringify(value));

// Few keys and values, so that two samples have much in common.
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, '', 'a', null, false),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', '0', 'length', 'constructor', '__proto__'), tie('data')),
  ),
}));

test('a patch turns any data into any other, and leaves the first as it was', () => {
  const patches = fc.property(data.map(overTheWire), data.map(overTheWire), (before, after) => {
    const text = JSON.stringify(before);
    const patch = diff(before, after);
    expect(overTheWire(patch === undefined ? before : applyPatch(before, overTheWire(patch)))).toEqual(after);
    expect(JSON.stringify(before)).toBe(text);
  });
  fc.assert(patches, { numRuns: 3000 });
});

test('a log that moves on costs only its new lines', () => {
  expect(diff(['a', 'b', 'c', 'd'], ['b', 'c', 'd', 'e'])).toEqual([1, ['e']]);
});

test.each([testScene, demo])('in $id, clients rebuild every view and get every notice once', (scene) => {
  const sim = simulate(scene, { seed: 3, bots: 3, faults: { delay: 0.5 } });
  // The demo's bots take this long to come near the cave.
  if (scene === demo) sim.step(1500);
  const clients = ['Bot 1', 'Bot 2'].map((name) => ({ name, from: new ViewEncoder(), to: new ViewDecoder() }));
  const hundredths = (units) => Math.round(units * 100) / 100 || 0;
  const worlds = new Set();
  for (let frames = 0; frames < 500; frames++) {
    sim.step(5);
    const [outlook, changes] = [new Outlook(), new Map()];
    for (const { name, from, to } of clients) {
      const view = sim.seats.view(name, outlook);
      const { events, ...got } = to.decode(readServerMessage(from.encode(view, [0, 0], changes)));
      const entities = view.entities.map((each) => ({ ...each, x: hundredths(each.x), y: hundredths(each.y) }));
      expect(got).toEqual(overTheWire({ ...view, entities, events: undefined }));
      expect(events).toEqual(expect.arrayContaining(overTheWire(view.events)));
      expect(new Set(events.map(({ number }) => number)).size).toBe(events.length);
      worlds.add(view.world);
    }
  }
  expect(worlds.size).toBe(2);
});
