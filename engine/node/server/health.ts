import type { Realm } from './realm.ts';
import type { TickTimes } from './ticker.ts';

/** What `/healthz` says. It names no player. */
export interface ServerHealth {
  /** `degraded` while saves fail, NATS is away or a world is out of reach. */
  status: 'ok' | 'degraded';
  scene: string;
  players: number;
  tick: TickTimes;
  /** `running` on this server; on another, `reachable` or `unreachable`. */
  shards: { name: string; state: 'running' | 'reachable' | 'unreachable'; players: number }[];
  saves: { savedAt: string | null; error: string | null };
  nats?: 'connected' | 'away';
  /** The process's resident memory, in bytes. */
  memory: number;
}

export function healthOf({ shards: own, saves, linked }: Realm, players: number, tick: TickTimes): ServerHealth {
  const world = own[0]?.world;
  const shards = (world?.shard.worlds ?? []).map(({ name, ready, players }): ServerHealth['shards'][number] => {
    const here = own.find((shard) => shard.world.name === name);
    if (here) return { name, state: 'running', players: here.world.players.length };
    return { name, state: ready ? 'reachable' : 'unreachable', players: ready ? players : 0 };
  });
  const well = saves.error === null && linked !== false && shards.every(({ state }) => state !== 'unreachable');
  return {
    status: well ? 'ok' : 'degraded',
    scene: world?.scene.id ?? '',
    players,
    tick,
    shards,
    saves: { savedAt: saves.savedAt, error: saves.error },
    ...(linked === undefined ? {} : { nats: linked ? 'connected' : 'away' }),
    memory: process.memoryUsage.rss(),
  };
}
