import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import type { Entity } from './entity.ts';
import type { Kind } from './kinds.ts';

/** The answer to one list of terms, and the way to the answers to longer lists. */
interface Answer {
  version: number;
  entities: readonly Entity[];
  rows: Int32Array | undefined;
  readonly longer: Map<Kind, Answer>;
}

const unanswered = (): Answer => ({ version: -1, entities: [], rows: undefined, longer: new Map() });

/**
 * One world's use of bitecs: ids, and which active entities have which components and tags. The order of a bitecs
 * query depends on its history, which a save does not hold, so answers are sorted by age and cached.
 */
export class Queries {
  /** By index. */
  readonly entities: (Entity | undefined)[] = [undefined];
  readonly #ecs = createWorld();
  readonly #root = unanswered();

  admit(entity: Entity): void {
    entity.index = addEntity(this.#ecs);
    this.entities[entity.index] = entity;
  }

  /** Frees an entity's id, which takes it out of every query at once. */
  dismiss(entity: Entity): void {
    removeEntity(this.#ecs, entity.index);
    this.entities[entity.index] = undefined;
  }

  join(entity: Entity, kind: Kind): void {
    for (const member of kind.family) {
      addComponent(this.#ecs, entity.index, member);
      member.version++;
      member.columns?.touch(entity.index);
    }
  }

  part(entity: Entity, kind: Kind): void {
    for (const member of kind.family) removeComponent(this.#ecs, entity.index, member);
    this.outdate(entity, kind);
  }

  /** Notes that an entity no longer counts as having a kind. */
  outdate(entity: Entity, kind: Kind): void {
    for (const member of kind.family) {
      member.version++;
      member.columns?.touch(entity.index);
    }
  }

  find(kinds: readonly Kind[]): readonly Entity[] {
    return this.#answer(kinds).entities;
  }

  rows(kinds: readonly Kind[]): Int32Array {
    const answer = this.#answer(kinds);
    answer.rows ??= Int32Array.from(answer.entities, ({ index }) => index);
    return answer.rows;
  }

  #answer(kinds: readonly Kind[]): Answer {
    if (kinds.length === 0) throw new Error('A query needs a component or a tag. For everything, use world.entities.');
    let answer = this.#root;
    let version = 0;
    for (const kind of kinds) {
      const next = answer.longer.get(kind) ?? unanswered();
      if (next.version < 0) answer.longer.set(kind, next);
      answer = next;
      version += kind.version;
    }
    if (answer.version !== version) {
      const entities = (query(this.#ecs, [...kinds]) as readonly number[]).map(
        (index) => this.entities[index] as Entity,
      );
      answer.entities = Object.freeze(entities.sort((a, b) => a.order - b.order));
      answer.rows = undefined;
      answer.version = version;
    }
    return answer;
  }
}
