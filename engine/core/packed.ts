import { Component } from './component.ts';
import type { Entity } from './entity.ts';

/** One world's typed arrays for one packed component, indexed by entity, with a note of which rows were written. */
export class Columns {
  /** In the order of the fields. */
  arrays: Float64Array[];
  /** Rows written since `takeChanges`. */
  #changes: number[] = [];
  #changed = new Uint8Array(0);
  /** Set when the arrays have been handed out, so that any row may have changed. */
  lent = false;

  constructor(count: number) {
    this.arrays = Array.from({ length: count }, () => new Float64Array(0));
  }

  get capacity(): number {
    return this.#changed.length;
  }

  reserve(row: number): void {
    if (row >= this.capacity) this.#grow(Math.max(64, Math.ceil(row * 1.5)));
  }

  #grow(capacity: number): void {
    const grow = <List extends Float64Array | Uint8Array>(old: List, fresh: List): List => {
      fresh.set(old);
      return fresh;
    };
    this.arrays = this.arrays.map((array) => grow(array, new Float64Array(capacity)));
    this.#changed = grow(this.#changed, new Uint8Array(capacity));
  }

  touch(row: number): void {
    if (this.#changed[row] !== 0) return;
    this.#changed[row] = 1;
    this.#changes.push(row);
  }

  takeChanges(each: (row: number) => void): void {
    if (this.#changes.length === 0) return;
    for (const row of this.#changes) {
      this.#changed[row] = 0;
      each(row);
    }
    this.#changes = [];
  }
}

/** What `packed` returns: a class to extend. */
export interface PackedClass<Field extends string> {
  new (entity: Entity): Component & Record<Field, number> & { readonly state: Record<Field, number> };
  /** The names of its numbers. */
  readonly fields: readonly Field[];
}

export class Packed extends Component {
  declare readonly $columns: Columns;
  /** -1 once removed, so that a kept handle cannot reach the entity that takes over its row. */
  declare $row: number;

  constructor(entity: Entity, defaults: readonly number[]) {
    super(entity);
    const { root } = this.$kind;
    root.columns ??= new Columns(defaults.length);
    this.$columns = root.columns;
    this.$row = entity.index;
    this.$columns.reserve(this.$row);
    const { arrays } = this.$columns;
    for (let at = 0; at < arrays.length; at++) (arrays[at] as Float64Array)[this.$row] = defaults[at] as number;
  }
}

/**
 * Makes the base class of a component whose state is a few numbers, kept in typed arrays that a system can loop over
 * with `world.columns`: `class Velocity extends packed({ x: 0, y: 0 }) { static readonly id = 'velocity' }`.
 */
export function packed<Field extends string>(defaults: Record<Field, number>): PackedClass<Field> {
  const fields = Object.keys(defaults) as Field[];
  const values = Object.values<number>(defaults);

  class Numbers extends Packed {
    static readonly fields = fields;

    constructor(entity: Entity) {
      super(entity, values);
    }

    get state(): object {
      const numbers = this as unknown as Record<Field, number>;
      const state = {};
      for (const field of fields) {
        const set = (value: number): void => this.$write(field, value);
        Object.defineProperty(state, field, { enumerable: true, get: () => numbers[field], set });
      }
      return state;
    }

    override $read(): Record<string, unknown> {
      const state: Record<string, unknown> = {};
      const { arrays } = this.$columns;
      for (let at = 0; at < fields.length; at++) state[fields[at] as Field] = arrays[at]?.[this.$row];
      return state;
    }

    override $write(field: string, value: unknown): void {
      if (typeof value !== 'number') throw new Error(`${this.constructor.name}.${field} must be a number.`);
      (this.$columns.arrays[fields.indexOf(field as Field)] as Float64Array)[this.$row] = value;
      this.$columns.touch(this.$row);
    }
  }

  fields.forEach((field, at) => {
    Object.defineProperty(Numbers.prototype, field, {
      get(this: Packed) {
        return (this.$columns.arrays[at] as Float64Array)[this.$row];
      },
      set(this: Packed, value: number) {
        (this.$columns.arrays[at] as Float64Array)[this.$row] = value;
        this.$columns.touch(this.$row);
      },
    });
  });
  return Numbers as unknown as PackedClass<Field>;
}
