import { simulate } from 'runegate';
import { afterEach, expect, test, vi } from 'vitest';
import { Mail } from '../../../engine/shards/mail.ts';
import { ShardRunner } from '../../../engine/shards/shard-runner.ts';
import scene from '../../../scenes/test/scene.ts';
import { weather } from '../../soak/storm.js';
import { archipelago, embark, everywhere } from '../../support/archipelago.ts';

afterEach(() => vi.restoreAllMocks());

test('a sample of the soak meets every fault, and breaks nothing', () => {
  const runs = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => weather(simulate, scene, seed));
  expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
  expect(runs.reduce((sum, { events }) => sum + (events.migrated ?? 0), 0)).toBeGreaterThan(20);
  expect(Object.keys(runs[0].faults).filter((fault) => runs.every(({ faults }) => faults[fault] === 0))).toEqual([]);
});

test('an autosave that finishes after the player has left is refused as stale', () => {
  const sim = archipelago({}, { faults: {} });
  const { revision } = sim.cluster.shards[0].progress();
  const autosave = sim.cluster.shards[0].text();
  embark(sim);
  sim.step(10);

  sim.cluster.record().store.writes.push({ copy: 0, world: 'harbour', revision, text: autosave, ticksLeft: 1 });
  sim.step();
  sim.crash('harbour');
  sim.step(60);

  expect([sim.faults.refusedSave, everywhere(sim, 'sailor')]).toEqual([1, [expect.stringMatching(/^reef /)]]);
});

/** Ana crosses back and forth through faults, on seed after seed, until the checker objects. */
function firstViolation() {
  for (let seed = 1; seed <= 30; seed++) {
    const calm = archipelago({ invariants: {} }, { seed });
    const sim = simulate(calm.scene, {
      save: calm.save(),
      faults: { drop: 0.3, lateSave: 0.5, crashInTransfer: 0.02 },
      onError() {},
    });
    for (let trip = 0; trip < 30 && sim.violations.length === 0; trip++) {
      const { status, world } = sim.viewFor('Ana');
      if (status === 'playing' && sim.worlds[world].query('migrator').length > 0) embark(sim);
      sim.step(20);
    }
    if (sim.violations.length > 0) return sim.violations[0];
  }
}

test('the checker finds nothing wrong with the protocol as it is', () => {
  expect(firstViolation()).toBeUndefined();
});

test('the checker catches sending before saving', () => {
  vi.spyOn(Mail.prototype, 'lastSendable').mockImplementation(function () {
    return this.kept.written;
  });
  expect(firstViolation()).toMatchObject({
    invariant: 'exactly once',
    message: expect.stringContaining('exists twice'),
  });
});

test('the checker catches answering before saving', () => {
  vi.spyOn(Mail.prototype, 'lastAnswerable').mockImplementation(function () {
    return this.kept.read;
  });
  expect(firstViolation()).toMatchObject({
    invariant: 'exactly once',
    message: expect.stringContaining('were spawned and not destroyed'),
  });
});

test('the checker catches forgetting an outcome', () => {
  const { open } = Mail.prototype;
  vi.spyOn(Mail.prototype, 'open').mockImplementation(function (number) {
    return open.call(this, number) || number <= this.kept.read;
  });
  expect(firstViolation()).toMatchObject({ invariant: 'exactly once' });
});

test('the checker catches taking a traveller back on a timeout', () => {
  const { readInbox } = ShardRunner.prototype;
  const waited = new WeakMap();
  vi.spyOn(ShardRunner.prototype, 'readInbox').mockImplementation(function () {
    readInbox.call(this);
    for (const [to, { kept }] of this.state.post.mail) {
      for (const [at, letter] of kept.outbox.entries()) {
        waited.set(letter, (waited.get(letter) ?? 0) + 1);
        if (letter.kind !== 'traveller' || waited.get(letter) < 30) continue;
        kept.outbox[at] = { kind: 'event', name: 'gaveUp', data: [] };
        this.state.transfers.takeBack(letter.traveller, to, 'timeout');
      }
    }
  });
  expect(firstViolation()).toMatchObject({
    invariant: 'exactly once',
    message: expect.stringContaining('exists twice'),
  });
});

test('the checker catches a transfer that never ends', () => {
  const sim = archipelago();
  embark(sim);
  sim.disconnect('reef');
  sim.step(5);
  sim.stopFaults();
  sim.step(600);
  expect(sim.violations).toMatchObject([
    { invariant: 'every transfer ends', message: expect.stringContaining('has not reached reef') },
  ]);
});
