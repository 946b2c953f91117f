import type { Json } from '../core/saves/codec.ts';
import { isRecord } from '../core/state.ts';
import type { World } from '../core/world.ts';
import type { Bulletin } from './protocol.ts';

/** Positive when edition `a` is later than `b`. */
export function compareEditions(a: Bulletin['edition'], b: Bulletin['edition']): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** One world's copy of the master's bulletin. It turns each change of a setting or fact into an event. */
export class Noticeboard {
  bulletin: Bulletin;
  readonly #world: World;

  constructor(world: World, saved?: Bulletin) {
    const blank: Bulletin = { edition: [0, 0], settings: {}, facts: {}, roster: [], vote: null };
    const bulletin = saved ?? blank;
    this.#world = world;
    // A setting that the game has gained since the save takes its default.
    this.bulletin = { ...bulletin, settings: { ...world.scene.settings, ...bulletin.settings } };
  }

  pin(next: Bulletin): void {
    const before = this.bulletin;
    if (compareEditions(next.edition, before.edition) <= 0) return;
    this.bulletin = next;
    for (const [event, part] of [
      ['settingChanged', 'settings'],
      ['factChanged', 'facts'],
    ] as const) {
      if (before[part] === next[part]) continue;
      for (const name of Object.keys({ ...before[part], ...next[part] })) {
        const value = entry(next[part], name) ?? null;
        const same = JSON.stringify(value) === JSON.stringify(entry(before[part], name) ?? null);
        if (!same) this.#world.emit(event, { name, value });
      }
    }
  }
}

/** A record's own value, never one that it inherits. */
export function entry<Value>(record: Readonly<Record<string, Value>>, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** A copy of a setting or a fact. They go between worlds as bare JSON, which would quietly change anything else. */
export function copyJson(value: Json, name: string): Json {
  const check = function (this: Record<string, unknown>, key: string): unknown {
    const part = this[key];
    const plain = part === null || ['string', 'boolean'].includes(typeof part) || Number.isFinite(part);
    if (plain || Array.isArray(part) || isRecord(part) || (part === undefined && key !== '')) return part;
    throw new Error(`${name} may hold only finite numbers, strings, booleans, null, arrays and records.`);
  };
  return JSON.parse(JSON.stringify(value, check));
}
