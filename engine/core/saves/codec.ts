import { Entity } from '../entity.ts';
import { checkDepth, isPlain, isRecord, setKey, UnsavableValue } from '../state.ts';
import type { World } from '../world.ts';

// State becomes JSON as it is, except for what JSON lacks. That becomes an object with one key, which starts with $.

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const DOLLAR = 36;

/** Turns state into JSON values. */
export class Encoder {
  readonly #includes: (entity: Entity) => boolean;
  /** Dead handles are numbered, so that two of them stay two. */
  readonly #dead = new Map<Entity, number>();

  /** A reference to an entity that `includes` leaves out is written as dead. */
  constructor(includes: (entity: Entity) => boolean) {
    this.#includes = includes;
  }

  /** `name` says in an error what the value is. */
  encode(value: unknown, name: () => string): Json {
    try {
      return this.#value(value, 0);
    } catch (error) {
      throw UnsavableValue.explain(name(), error);
    }
  }

  #value(value: unknown, depth: number): Json {
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return { $number: '-0' };
      return Number.isFinite(value) ? value : { $number: String(value) };
    }
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    checkDepth(depth);
    if (isRecord(value)) return this.#record(value, depth);
    if (isPlain<unknown[]>(value, Array)) return this.#list(value, depth);
    if (value instanceof Entity) return this.#entity(value);
    if (isPlain(value, Set)) return { $set: this.#value([...value], depth) };
    if (isPlain(value, Map)) return { $map: this.#value([...value], depth) };
    throw new UnsavableValue(value);
  }

  #list(list: readonly unknown[], depth: number): Json {
    const json: Json[] = [];
    for (let at = 0; at < list.length; at++) json.push(this.#under(at, list[at], depth));
    return json;
  }

  #record(record: Record<string, unknown>, depth: number): Json {
    const json: Record<string, Json> = {};
    for (const key in record) {
      if (key.charCodeAt(0) === DOLLAR || key === '__proto__')
        return { $record: this.#value(Object.entries(record), depth) };
      json[key] = this.#under(key, record[key], depth);
    }
    return json;
  }

  #entity(entity: Entity): Json {
    if (entity.alive && this.#includes(entity)) return { $entity: entity.uid };
    if (!this.#dead.has(entity)) this.#dead.set(entity, this.#dead.size);
    return { $dead: [this.#dead.get(entity) ?? 0, entity.uid, entity.prefab] };
  }

  #under(key: string | number, value: unknown, depth: number): Json {
    try {
      return this.#value(value, depth + 1);
    } catch (error) {
      throw UnsavableValue.under(key, error);
    }
  }
}

/** Turns JSON values back into state. */
export class Decoder {
  readonly #world: World;
  readonly #dead = new Map<number | string, Entity>();

  constructor(world: World) {
    this.#world = world;
  }

  decode(json: Json, depth = 0): unknown {
    if (typeof json !== 'object' || json === null) return json;
    checkDepth(depth);
    if (Array.isArray(json)) return json.map((item) => this.decode(item, depth + 1));
    const record: Record<string, unknown> = {};
    for (const key in json) {
      if (key.charCodeAt(0) === DOLLAR) return this.#special(key, json[key] ?? null, depth);
      setKey(record, key, this.decode(json[key] ?? null, depth + 1));
    }
    return record;
  }

  #special(key: string, json: Json, depth: number): unknown {
    switch (key) {
      case '$number':
        return Number(json);
      case '$set':
        return new Set(this.decode(json, depth) as unknown[]);
      case '$map':
        return new Map(this.decode(json, depth) as [unknown, unknown][]);
      case '$record':
        return Object.fromEntries(this.decode(json, depth) as [string, unknown][]);
      case '$entity':
        // It is missing when a migration dropped its prefab.
        return this.#world.find(String(json)) ?? this.#tombstone(String(json), String(json), '');
      case '$dead':
        return this.#tombstone(...(json as [number, string, string]));
      default:
        throw new Error(`The save holds a value of the unknown kind "${key}".`);
    }
  }

  #tombstone(key: number | string, uid: string, prefab: string): Entity {
    const entity = this.#dead.get(key) ?? new Entity(this.#world, uid, prefab);
    this.#dead.set(key, entity);
    return entity;
  }
}
