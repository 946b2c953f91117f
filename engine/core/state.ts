import { Entity } from './entity.ts';

/** Nesting past this is almost always a cycle. */
export const DEEPEST_STATE = 100;

/** Thrown at a value that state may not hold. Each container adds its key as the error passes. */
export class UnsavableValue extends Error {
  readonly #path: string[] = [];
  readonly #what: string;

  constructor(value: unknown, what = describe(value)) {
    super(`State cannot hold ${what}.`);
    this.#what = what;
  }

  /** Notes where the value lies, when `error` is of this class. */
  static under(key: string | number, error: unknown): unknown {
    if (error instanceof UnsavableValue) error.#path.unshift(typeof key === 'number' ? `[${key}]` : `.${key}`);
    return error;
  }

  /** The error to show, when `error` is of this class. `root` names the whole value, as in "Lantern.state". */
  static explain(root: string, error: unknown): unknown {
    if (!(error instanceof UnsavableValue)) return error;
    return new Error(
      `${root}${error.#path.slice(0, 8).join('')} is ${error.#what}, which cannot be saved. Use numbers, strings, booleans, null, arrays, records, Map, Set and entities.`,
    );
  }
}

function describe(value: unknown): string {
  if (value === undefined) return 'undefined';
  return typeof value === 'object' ? `an instance of ${value?.constructor?.name}` : `a ${typeof value}`;
}

export function checkDepth(depth: number): void {
  if (depth > DEEPEST_STATE) throw new UnsavableValue(null, `circular, or nested more than ${DEEPEST_STATE} deep`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether a value is of this very class. One of a subclass would come back from a save without its methods. */
export function isPlain<Value>(value: unknown, type: { prototype: Value }): value is Value {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === type.prototype;
}

/** Sets a key as plain data, even `__proto__`. */
export function setKey(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}

/** A deep copy of what state may hold. Entities stay the same, and a record's undefined fields are left out. */
export function copyState<Value>(value: Value, name = 'The value'): Value {
  try {
    return copy(value, 0) as Value;
  } catch (error) {
    throw UnsavableValue.explain(name, error);
  }
}

function copy(value: unknown, depth: number): unknown {
  const type = typeof value;
  if (type === 'number' || type === 'string' || type === 'boolean' || value === null) return value;
  checkDepth(depth);
  if (isRecord(value)) {
    const record: Record<string, unknown> = {};
    for (const key in value) if (value[key] !== undefined) setKey(record, key, copyUnder(key, value[key], depth));
    return record;
  }
  if (isPlain<unknown[]>(value, Array)) return Array.from(value, (item, at) => copyUnder(at, item, depth));
  if (value instanceof Entity) return value;
  if (isPlain(value, Set)) return new Set(copy([...value], depth) as unknown[]);
  if (isPlain(value, Map)) return new Map(copy([...value], depth) as [unknown, unknown][]);
  throw new UnsavableValue(value);
}

function copyUnder(key: string | number, value: unknown, depth: number): unknown {
  try {
    return copy(value, depth + 1);
  } catch (error) {
    throw UnsavableValue.under(key, error);
  }
}
