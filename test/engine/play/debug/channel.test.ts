import fc from 'fast-check';
import { replay, simulate } from 'runegate';
import { expect, test } from 'vitest';
import { DebugChannel } from '../../../../engine/play/debug/channel.ts';
import scene from '../../../../scenes/test/scene.ts';

function debug() {
  const sim = simulate(scene, { seed: 3 });
  sim.join('Ana');
  const channel = new DebugChannel(sim, () => 0);
  const play = (ticks) => {
    for (let done = 0; done < ticks; done++) channel.run(() => channel.simulation.step());
  };
  const uid = sim.player('Ana').uid;
  const set = (component, path, value) => channel.change({ change: 'set', uid, component, path, value });
  const stateOf = (id) => channel.report(uid).components.find((component) => component.id === id).state;
  return { channel, play, uid, set, stateOf };
}

test('after any mix of play, edits and going back, each past tick has its old hash and the recording replays', () => {
  const deed = fc.record({
    kind: fc.constantFrom('walk', 'speed', 'spawn', 'back'),
    amount: fc.integer({ min: 1, max: 120 }),
  });
  fc.assert(
    fc.property(fc.array(deed, { minLength: 4, maxLength: 8 }), (deeds) => {
      const { channel, play, set } = debug();
      let hashes = new Map();
      for (const { kind, amount } of deeds) {
        if (kind === 'back') channel.seek(channel.span.tick - amount);
        if (kind === 'walk') channel.simulation.send('Ana', { type: 'move', x: (amount % 3) - 1, y: 1 });
        if (kind === 'speed') set('locomotor', ['speed'], amount / 20);
        if (kind === 'spawn')
          channel.change({ change: 'spawn', world: 'cavern', prefab: 'dog', x: 1, y: 1, props: {} });
        const { tick } = channel.span;
        hashes = new Map([...hashes].filter(([at]) => at < tick));
        play(amount);
        hashes.set(channel.span.tick, channel.simulation.hash());
        play(1);
      }
      for (const [tick, hash] of hashes) {
        channel.seek(tick);
        expect(channel.simulation.hash()).toBe(hash);
      }
      expect(replay(scene, channel.simulation.recording()).matches).toBe(true);
    }),
    { numRuns: 12 },
  );
});

test('searching and reporting leave the run as it was', () => {
  const { channel, play } = debug();
  play(20);
  const hash = channel.simulation.hash();
  const reports = channel.search('meadow', '').map(({ uid }) => channel.report(uid));
  expect(reports.length).toBeGreaterThan(10);
  expect(channel.simulation.hash()).toBe(hash);
});

test('an edit reaches into nested state', () => {
  const { set, stateOf } = debug();
  expect(set('locomotor', ['facing', 'x'], 0.5)).toEqual({ ok: true });
  expect(stateOf('locomotor').facing).toEqual({ x: 0.5, y: 1 });
});

test.each([
  ['locomotor', ['sped'], 1, '"player" has no locomotor.sped.'],
  ['locomotor', ['__proto__', 'x'], 1, '"player" has no locomotor.__proto__.x.'],
  ['locomotor', ['path'], {}, 'locomotor.path holds a list, not a record.'],
  ['locomotor', ['facing', 'x'], 'east', 'locomotor.facing.x holds a number, not a string.'],
  ['transform', ['x'], null, 'Transform.x must be a number.'],
])('setting %s %j to %j is refused, and changes nothing', (component, path, value, detail) => {
  const { channel, set } = debug();
  const hash = channel.simulation.hash();
  expect(set(component, path, value)).toMatchObject({ ok: false, detail });
  expect(channel.simulation.hash()).toBe(hash);
});

test('the timeline keeps ten minutes', () => {
  const { channel, play } = debug();
  play(30 * 60 * 11);
  const { first, last } = channel.span;
  expect(Math.round((last - first) / 30 / 60)).toBe(10);
  channel.seek(0);
  expect(channel.span).toEqual({ first, tick: first, last });
});
