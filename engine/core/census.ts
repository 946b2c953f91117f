import type { Entity } from './entity.ts';

/** The living entities of one world, by age and by key. One that comes and goes between two searches is never filed. */
export class Census {
  size = 0;
  /** Oldest first. The dead are swept out once they are the greater part. */
  #roll: Entity[] = [];
  readonly #byKey = new Map<number | string, Entity>();
  #arrivals = 0;
  /** How many of all arrivals have been filed by key. */
  #filed = 0;

  /** A new list, oldest first. */
  all(): Entity[] {
    return this.#roll.filter((entity) => entity.alive);
  }

  add(entity: Entity): void {
    entity.order = this.#arrivals++;
    this.#roll.push(entity);
    this.size++;
  }

  /** Call it once the entity is dead. */
  delete(entity: Entity): void {
    if (entity.order < this.#filed) this.#byKey.delete(entity.key);
    if (--this.size * 2 < this.#roll.length) this.#roll = this.all();
  }

  get(key: number | string): Entity | undefined {
    for (let at = this.#roll.length - 1; at >= 0; at--) {
      const entity = this.#roll[at] as Entity;
      if (entity.order < this.#filed) break;
      if (entity.alive) this.#byKey.set(entity.key, entity);
    }
    this.#filed = this.#arrivals;
    return this.#byKey.get(key);
  }
}
