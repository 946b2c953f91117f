import { describe, expect, test } from 'vitest';
import { archipelago, embark } from '../../support/archipelago.ts';
import { heard, reload } from '../../support/stage.ts';

const shards = (sim) => Object.values(sim.worlds).map(({ shard }) => shard);

/** Ana on the reef, and Bo in the harbour. */
function apart(...setup) {
  const sim = archipelago(...setup);
  embark(sim);
  sim.join('Bo');
  sim.step(10);
  return sim;
}

test('the registry lists names, tags, readiness and capacity, and the roster says where everyone is', () => {
  const sim = apart({ reef: { capacity: 4 } });
  sim.disconnect('atoll');
  sim.step(100);
  expect(sim.world.shard.worlds).toMatchObject([
    { name: 'harbour', master: true, ready: true, players: 1 },
    { name: 'reef', master: false, ready: true, players: 1, capacity: 4, full: false, tags: ['wet'] },
    { name: 'atoll', ready: false },
  ]);
  sim.leave('Bo');
  sim.step(3);
  expect(sim.worlds.reef.shard.roster).toMatchObject([
    { name: 'Ana', world: 'reef', online: true, travelling: false },
    { name: 'Bo', world: 'harbour', online: false },
  ]);
});

test('settings flow from the master, and reach a world that was away when it is back', () => {
  const sim = archipelago({ settings: { tide: 'low' } });
  const changes = heard(sim.worlds.atoll, 'settingChanged');
  sim.disconnect('atoll');
  sim.worlds.reef.shard.changeSetting('tide', 'high');
  sim.step(200);
  expect(shards(sim).map((shard) => shard.setting('tide'))).toEqual(['high', 'high', 'low']);
  sim.reconnect('atoll');
  sim.step(20);
  expect(changes).toEqual([{ name: 'tide', value: 'high' }]);
  expect(reload(sim).worlds.atoll.shard.setting('tide')).toBe('high');
});

test('a fact reported while cut off reaches everyone, through a crash of the master, and can be withdrawn', () => {
  const sim = archipelago({}, { faults: {} });
  sim.disconnect('reef');
  sim.worlds.reef.shard.report('kraken', { slainBy: 'Ana' });
  sim.step(100);
  sim.reconnect('reef');
  sim.crash('harbour');
  sim.step(100);
  expect(shards(sim).map((shard) => shard.fact('kraken'))).toEqual(new Array(3).fill({ slainBy: 'Ana' }));
  sim.worlds.atoll.shard.report('kraken', null);
  sim.step(10);
  expect([sim.worlds.reef.shard.fact('kraken'), sim.world.shard.fact('constructor')]).toEqual([undefined, undefined]);
});

test('a fact or a setting that JSON would change is refused at once', () => {
  const { world } = archipelago();
  for (const value of [Infinity, { best: [Number.NaN] }, new Set(), new Date(0), world.players[0]]) {
    expect(() => world.shard.report('record', value)).toThrow('The fact "record" may hold only finite numbers');
    expect(() => world.shard.changeSetting('limit', value)).toThrow('The setting "limit" may hold only');
  }
});

test('posted events arrive once and in order over a terrible network', () => {
  const sim = archipelago({}, { faults: { drop: 0.4, repeat: 0.4, delay: 0.4, lateSave: 0.3 } });
  const bottles = heard(sim.worlds.reef, 'bottle');
  const sent = Array.from({ length: 80 }, (_, n) => new Set([n]));
  for (const bottle of sent) sim.world.shard.post('reef', 'bottle', bottle);
  sim.step(3000);
  expect(bottles).toEqual(sent);
});

describe('votes', () => {
  function polling(seconds) {
    const sim = apart();
    const results = heard(sim.worlds.reef, 'voteEnded');
    expect(sim.worlds.reef.shard.startVote({ topic: 'Sail home?', starter: 'Ana', seconds }).ok).toBe(true);
    sim.step(10);
    return { sim, results, reef: sim.worlds.reef.shard, harbour: sim.world.shard };
  }

  test('end when everyone online has voted, wherever they are', () => {
    const { sim, results, reef, harbour } = polling();
    expect(harbour.startVote({ topic: 'Mutiny?', starter: 'Bo' }).reason).toBe('voteInProgress');
    expect(reef.castVote('Ana', 'perhaps').reason).toBe('noSuchOption');
    reef.castVote('Ana', 'yes');
    harbour.castVote('Bo', 'yes');
    sim.step(10);
    expect(results).toMatchObject([{ reason: 'complete', counts: [2, 0], winner: 'yes' }]);
    expect([reef.vote, reef.castVote('Ana', 'no').reason, sim.events.voteStarted]).toEqual([null, 'noVote', 3]);
  });

  test('count one vote a player, even when two are on their way at once, and time out', () => {
    const { sim, results, reef } = polling(2);
    const refusals = heard(sim.worlds.reef, 'voteRefused');
    reef.castVote('Ana', 'no');
    reef.castVote('Ana', 'yes');
    sim.step(10);
    expect([reef.castVote('Ana', 'yes').reason, refusals]).toEqual([
      'alreadyVoted',
      [{ player: 'Ana', reason: 'alreadyVoted' }],
    ]);
    sim.step(50);
    expect(results).toMatchObject([{ reason: 'timeout', counts: [0, 1], winner: 'no' }]);
  });

  test('take no ballot and no stop that was meant for the vote before', () => {
    const { sim, reef, harbour } = polling(1);
    sim.disconnect('reef');
    reef.castVote('Ana', 'yes');
    reef.stopVote();
    sim.step(30);
    harbour.startVote({ topic: 'Maroon Ana?', starter: 'Bo' });
    sim.reconnect('reef');
    sim.step(60);
    expect([harbour.vote, sim.events.voteRefused]).toMatchObject([{ topic: 'Maroon Ana?', ballots: [] }, 1]);
  });

  test('can be stopped, with no winner', () => {
    const { sim, results, reef } = polling();
    reef.castVote('Ana', 'yes');
    reef.stopVote();
    sim.step(10);
    expect(results).toMatchObject([{ reason: 'stopped', winner: null }]);
  });
});

test("a player's dice cooldown holds across worlds", () => {
  const sim = archipelago();
  const [rolled, refused] = ['diceRolled', 'diceRefused'].map((name) => heard(sim.worlds.reef, name));
  sim.world.shard.roll('Ana');
  embark(sim);
  sim.step(10);
  const { shard } = sim.worlds.reef;
  shard.roll('Ana');
  shard.roll('Bo', { count: 3, sides: 6 });
  sim.step(900);
  shard.roll('Ana');
  sim.step(10);
  expect(refused).toEqual([{ player: 'Ana', secondsLeft: 30 }]);
  expect(rolled.map(({ player, rolls }) => [player, rolls.length])).toEqual([
    ['Bo', 3],
    ['Ana', 1],
  ]);
  expect(shard.roll('Ana', { count: 0.5 }).reason).toBe('badDice');
});

test('a request to save makes every world save', () => {
  const survivors = (ask) => {
    const sim = archipelago({}, { faults: {} });
    for (const world of Object.values(sim.worlds)) world.spawn('chest');
    if (ask) sim.worlds.reef.shard.requestSave();
    sim.step(10);
    for (const name of Object.keys(sim.worlds)) sim.crash(name);
    return Object.values(sim.worlds).filter(({ entities }) => entities.some(({ prefab }) => prefab === 'chest')).length;
  };
  expect([survivors(false), survivors(true)]).toEqual([0, 3]);
});
