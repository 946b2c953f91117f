import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../dist/engine/core/random.js';
import { connect } from '../../dist/engine/node/index.js';
import { Link } from '../../dist/engine/node/nats/link.js';
import { NatsSaves } from '../../dist/engine/node/nats/nats-saves.js';
import { checkInvariants, findDoubleOrLoss, inTransit } from '../../dist/engine/shards/audit.js';
import { readShardSave } from '../../dist/engine/shards/shard-runner.js';
import { ShardState } from '../../dist/engine/shards/shard-state.js';
import scene from '../../dist/scenes/test/scene.js';
import { startNats, startServer, until } from '../support/processes.js';

const WORLDS = Object.keys(scene.worlds);
const VICTIMS = [['meadow'], ['cavern'], ['nats'], WORLDS, ['nats', ...WORLDS]];
/** What each traveller fetches before setting out. */
const LUGGAGE = { Ana: 'coin', Bo: 'satchel', Cy: 'lintel', Di: 'apple-tree' };

const carried = ({ view }) => view.own.inventory?.slots.flatMap((slot) => (slot ? `${slot.count} ${slot.prefab}` : []));
const isPlaying = ({ view, connection }) => connection.status === 'online' && view.status === 'playing';

/** What the saves in NATS hold. They are read one by one, so no shard may be running. */
async function readShards(url) {
  const link = await Link.open(url, scene.id, console);
  const bucket = await link.bucket('saves');
  const saves = await Promise.all(WORLDS.map((name) => new NatsSaves(link, bucket, name).load()));
  await link.connection.close();
  return WORLDS.map(
    (name, at) => new ShardState({ scene, name, seed: 1, record: readShardSave(scene, saves[at].text) }),
  );
}

/** All that is doubled or lost among some shards, counting what is in transit. */
function audit(shards) {
  const names = [
    ...shards.flatMap(({ world }) => Object.keys(LUGGAGE).filter((name) => world.player(name))),
    ...inTransit(shards).flatMap(({ traveller }) => traveller.players),
  ].sort();
  const players = String(names) === String(Object.keys(LUGGAGE)) ? [] : `The players are ${names}.`;
  return [findDoubleOrLoss(shards) ?? [], players, checkInvariants(scene, shards).map(([, what]) => what)].flat();
}

/**
 * Has four players with luggage take the stairs between two real servers without pause. Each time that one has just
 * left, it may kill a server, NATS or all of them with SIGKILL, and start them again.
 */
export async function killDuringTravel({ folder, kills, seed = 1, onKill = () => {} }) {
  const random = new Random(String(seed));
  const running = { nats: await startNats(folder) };
  const { url } = running.nats;
  const start = async (name) => {
    const port = running[name]?.port ?? 0;
    const args = ['test', '--nats', url, '--shard', name, '--seed', seed, '--port', port];
    running[name] = await (name === 'nats' ? startNats(folder, port) : startServer(args));
  };
  const result = { kills: {}, journeys: 0, audits: 0, foundInTransit: 0, problems: [] };
  const inspect = async () => {
    const shards = await readShards(url);
    result.audits++;
    result.foundInTransit += inTransit(shards).length;
    result.problems.push(...audit(shards));
  };

  const travellers = [];
  let [departures, urging] = [0, undefined];
  try {
    await Promise.all(WORLDS.map(start));
    for (const name of Object.keys(LUGGAGE)) travellers.push(await connect(running.meadow.url, { name }));
    const find = ({ view }, prefab) => view.entities.find((entity) => entity.prefab === prefab)?.uid;
    for (const each of travellers) each.send({ type: 'interact', target: find(each, LUGGAGE[each.view.player]) });
    await until(() => travellers.every((each) => carried(each).length > 0));
    const luggage = travellers.map(carried).join('; ');

    for (const each of travellers) {
      let last = each.view;
      each.watch(() => {
        if (last.status === 'playing' && each.view.status === 'travelling') departures++;
        if (last.status === 'travelling' && each.view.status === 'playing') result.journeys++;
        last = each.view;
      });
    }
    urging = setInterval(() => {
      for (const each of travellers.filter(isPlaying))
        if (random.chance(0.3)) each.send({ type: 'interact', target: find(each, 'stairs') });
    }, 30);
    // A crash undoes what is not saved, and a journey saves the luggage.
    await until(() => result.journeys >= 2 * travellers.length);

    for (let kill = 0; kill < kills; kill++) {
      const enough = departures + random.int(2, 8);
      await until(() => departures >= enough);
      await sleep(random.int(0, 60));
      const victims = VICTIMS[kill % VICTIMS.length];
      await Promise.all(victims.map((name) => running[name].stop('SIGKILL')));
      await sleep(random.int(0, 1000));
      if (victims.includes('nats')) await start('nats');
      if (victims.length > 1) await inspect();
      await Promise.all(victims.filter((name) => name !== 'nats').map(start));
      result.kills[victims.join(' and ')] = (result.kills[victims.join(' and ')] ?? 0) + 1;
      onKill(kill + 1);
    }

    clearInterval(urging);
    await until(async () => (await Promise.all(WORLDS.map((name) => running[name].health()))).every(isWell));
    await until(() => travellers.every(isPlaying));
    const left = travellers.map(carried).join('; ');
    if (left !== luggage) result.problems.push(`The players set out with ${luggage}, and now have ${left}.`);
    await Promise.all(WORLDS.map((name) => running[name].stop('SIGTERM')));
    await inspect();
    return result;
  } finally {
    clearInterval(urging);
    for (const each of travellers) each.close();
    await Promise.all(Object.values(running).map((each) => each.stop()));
  }
}

function isWell({ status }) {
  return status === 'ok';
}
