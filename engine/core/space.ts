import type { Entity } from './entity.ts';
import type { Kind, Term } from './kinds.ts';
import type { Point } from './maths.ts';
import type { Columns } from './packed.ts';

const CELL = 8;
const NOWHERE = -1;

/**
 * Finds entities by place. The ground is cut into cells, which wrap round a square table so that it needs no bounds;
 * each cell is a linked list through typed arrays. Only entities that moved are filed again, and only when asked.
 */
export class Space {
  readonly #transforms: Kind;
  readonly #entities: readonly (Entity | undefined)[];
  /** Cells along one edge of the table: a power of two. */
  #side = 0;
  #first = new Int32Array(0);
  #next = new Int32Array(0);
  #previous = new Int32Array(0);
  #cellOf = new Int32Array(0);

  constructor(transforms: Kind, entities: readonly (Entity | undefined)[]) {
    this.#transforms = transforms;
    this.#entities = entities;
  }

  /** Oldest first. */
  within({ x, y }: Point, radius: number, terms: readonly Term[]): Entity[] {
    const { columns } = this.#transforms;
    const found: Entity[] = [];
    if (!columns || !(radius >= 0)) return found;
    this.#refresh(columns);
    const xs = columns.arrays[0] as Float64Array;
    const ys = columns.arrays[1] as Float64Array;
    const side = this.#side;
    const first = this.#first;
    const next = this.#next;
    // The margin takes in a point that rounding puts on the circle, but in the next cell.
    const reach = radius + 1e-6;
    const whole = 2 * reach >= (side - 1) * CELL;
    const left = whole ? 0 : Math.floor((x - reach) / CELL);
    const top = whole ? 0 : Math.floor((y - reach) / CELL);
    const across = whole ? side : Math.floor((x + reach) / CELL) - left + 1;
    const down = whole ? side : Math.floor((y + reach) / CELL) - top + 1;
    for (let j = 0; j < down; j++) {
      for (let i = 0; i < across; i++) {
        const cell = ((top + j) & (side - 1)) * side + ((left + i) & (side - 1));
        for (let row = first[cell] as number; row !== NOWHERE; row = next[row] as number) {
          const dx = (xs[row] as number) - x;
          const dy = (ys[row] as number) - y;
          if (!(dx * dx + dy * dy <= radius * radius)) continue;
          const entity = this.#entities[row] as Entity;
          if (terms.length === 0 || terms.every((term) => entity.matches(term))) found.push(entity);
        }
      }
    }
    return sortByAge(found);
  }

  /** Of two equally near, the older. */
  nearest(point: Point, radius: number, terms: readonly Term[]): Entity | undefined {
    for (
      let reach = Math.min(CELL, radius);
      ;
      reach = reach < this.#side * CELL ? Math.min(reach * 4, radius) : radius
    ) {
      const found = this.within(point, reach, terms);
      if (found.length > 0) return found.reduce((a, b) => (this.#gap(b, point) < this.#gap(a, point) ? b : a));
      if (!(reach < radius)) return undefined;
    }
  }

  #gap({ index }: Entity, { x, y }: Point): number {
    const [xs, ys] = this.#transforms.columns?.arrays ?? [];
    const dx = (xs?.[index] as number) - x;
    const dy = (ys?.[index] as number) - y;
    return dx * dx + dy * dy;
  }

  #refresh(columns: Columns): void {
    const { capacity } = columns;
    const grown = this.#cellOf.length !== capacity;
    if (grown) {
      for (this.#side = 16; this.#side * this.#side < capacity; ) this.#side *= 2;
      this.#first = new Int32Array(this.#side * this.#side).fill(NOWHERE);
      this.#cellOf = new Int32Array(capacity).fill(NOWHERE);
      this.#next = new Int32Array(capacity);
      this.#previous = new Int32Array(capacity);
      for (let row = 0; row < this.#entities.length && row < capacity; row++) this.#check(columns, row);
    }
    columns.takeChanges((row) => this.#check(columns, row));
    if (!columns.lent) return;
    columns.lent = false;
    for (let row = 0; row < capacity; row++)
      if (this.#cellOf[row] !== NOWHERE) this.#file(row, this.#cellAt(columns, row));
  }

  #check(columns: Columns, row: number): void {
    this.#file(row, this.#transforms.instances[row]?.$active ? this.#cellAt(columns, row) : NOWHERE);
  }

  #cellAt({ arrays }: Columns, row: number): number {
    const mask = this.#side - 1;
    const column = Math.floor(((arrays[0] as Float64Array)[row] as number) / CELL) & mask;
    return (Math.floor(((arrays[1] as Float64Array)[row] as number) / CELL) & mask) * this.#side + column;
  }

  #file(row: number, cell: number): void {
    const old = this.#cellOf[row] as number;
    if (old === cell) return;
    this.#cellOf[row] = cell;
    if (old !== NOWHERE) {
      const before = this.#previous[row] as number;
      const after = this.#next[row] as number;
      if (before === NOWHERE) this.#first[old] = after;
      else this.#next[before] = after;
      if (after !== NOWHERE) this.#previous[after] = before;
    }
    if (cell === NOWHERE) return;
    const head = this.#first[cell] as number;
    this.#first[cell] = row;
    this.#previous[row] = NOWHERE;
    this.#next[row] = head;
    if (head !== NOWHERE) this.#previous[head] = row;
  }
}

/** Most answers are short, and for those an insertion sort is several times as fast as the built-in one. */
function sortByAge(entities: Entity[]): Entity[] {
  if (entities.length > 48) return sortCrowd(entities);
  for (let from = 1; from < entities.length; from++) {
    const entity = entities[from] as Entity;
    let to = from;
    for (; to > 0 && (entities[to - 1] as Entity).order > entity.order; to--) entities[to] = entities[to - 1] as Entity;
    entities[to] = entity;
  }
  return entities;
}

/** A typed array sorts with no call for each comparison, so each entity's age and place in the list become one number. */
function sortCrowd(entities: Entity[]): Entity[] {
  const { length } = entities;
  const keys = new Float64Array(length);
  for (let at = 0; at < length; at++) keys[at] = (entities[at] as Entity).order * length + at;
  keys.sort();
  return entities.map((_, at) => {
    const key = keys[at] as number;
    return entities[key - Math.floor(key / length) * length] as Entity;
  });
}
