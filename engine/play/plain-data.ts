import { Entity } from '../core/entity.ts';
import { DEEPEST_STATE, isRecord, setKey } from '../core/state.ts';

/**
 * A copy that JSON can carry and that later ticks cannot change. A frozen object is taken to be all that already, and
 * is shared: freezing is how a component makes a large, rarely changing view cheap.
 */
export function plainData(value: unknown, name: () => string, depth = 0): unknown {
  if (typeof value !== 'object') {
    if (typeof value !== 'function' && typeof value !== 'bigint' && typeof value !== 'symbol') return value;
  } else if (value === null || Object.isFrozen(value)) {
    return value;
  } else if (depth < DEEPEST_STATE && Array.isArray(value)) {
    return value.map((item) => plainData(item, name, depth + 1));
  } else if (depth < DEEPEST_STATE && isRecord(value)) {
    const copy: Record<string, unknown> = {};
    for (const key in value) if (value[key] !== undefined) setKey(copy, key, plainData(value[key], name, depth + 1));
    return copy;
  }
  const remedy =
    value instanceof Entity ? "Give the entity's uid" : 'Use numbers, strings, booleans, null, arrays and records';
  throw new Error(`${name()} holds something that cannot be sent to a player. ${remedy}.`);
}
