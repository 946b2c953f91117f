import { addComponent, addEntity, createWorld, query, removeComponent } from 'bitecs';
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
 *
 * Removal is the dearest thing in bitecs, and an id mostly passes to an entity like its last. So ids are pooled with
 * their components, and bitecs hears of a loss only when a query meets a living entity that no longer belongs in it.
 */
export class Queries {
  /** By index. */
  readonly entities: (Entity | undefined)[] = [undefined];
  readonly #ecs = createWorld();
  readonly #root = unanswered();
  readonly #pool: number[] = [];

  admit(entity: Entity): void {
    entity.index = this.#pool.pop() ?? addEntity(this.#ecs);
    this.entities[entity.index] = entity;
  }

  /** Frees the id of an entity that has parted from all its kinds. */
  dismiss(entity: Entity): void {
    this.#pool.push(entity.index);
    this.entities[entity.index] = undefined;
  }

  join({ index }: Entity, kind: Kind): void {
    for (const member of kind.family) {
      if (member.standing[index] === undefined) addComponent(this.#ecs, index, member);
      member.standing[index] = 'member';
      member.version++;
      member.columns?.touch(index);
    }
  }

  part({ index }: Entity, kind: Kind): void {
    for (const member of kind.family) {
      if (member.standing[index] === 'member') member.standing[index] = 'lapsed';
      member.version++;
      member.columns?.touch(index);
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
      answer.entities = Object.freeze(this.#members(kinds).sort((a, b) => a.order - b.order));
      answer.rows = undefined;
      answer.version = version;
    }
    return answer;
  }

  #members(kinds: readonly Kind[]): Entity[] {
    const members: Entity[] = [];
    // A removal leaves this list as it is until the next query.
    for (const index of query(this.#ecs, [...kinds])) {
      const entity = this.entities[index];
      if (!entity) continue;
      let belongs = true;
      for (const kind of kinds) {
        if (kind.standing[index] === 'member') continue;
        removeComponent(this.#ecs, index, kind);
        kind.standing[index] = undefined;
        belongs = false;
      }
      if (belongs) members.push(entity);
    }
    return members;
  }
}
