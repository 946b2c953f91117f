import type { Component, ComponentType } from './component.ts';
import type { Columns } from './packed.ts';

/** What a query asks for: a component class, or a tag. */
export type Term = ComponentType | string;

/** What one world knows of one component class or tag. It is also the component that bitecs sees. */
export class Kind {
  readonly id: string;
  /** This kind and those of the classes it extends, since a subclass answers for its parents. */
  readonly family: readonly Kind[];
  /** The last of the family. An entity has at most one component of a root. */
  readonly root: Kind;
  /** By entity index, active or not. */
  readonly instances: (Component | undefined)[] = [];
  /** By entity index, for each that bitecs lists under this kind: whether it still belongs there. */
  readonly standing: ('member' | 'lapsed' | undefined)[] = [];
  /** Counts changes of membership, so that queries know when they are stale. */
  version = 0;
  /** The names of the state's fields, learnt from the first instance. */
  fields: readonly string[] | undefined;
  columns: Columns | undefined;

  constructor(id: string, parent: Kind | undefined) {
    this.id = id;
    this.family = [this, ...(parent?.family ?? [])];
    this.root = parent?.root ?? this;
  }
}

/** One world's kinds, made on first use. */
export class Kinds {
  readonly #kinds = new Map<Term, Kind>();
  // Code tends to ask for one component many times running.
  #lastTerm: Term | undefined;
  #lastKind: Kind | undefined;

  of(term: Term): Kind {
    if (term === this.#lastTerm && this.#lastKind) return this.#lastKind;
    this.#lastKind = this.#kinds.get(term) ?? this.#make(term);
    this.#lastTerm = term;
    return this.#lastKind;
  }

  #make(term: Term): Kind {
    const id = typeof term === 'string' ? term : term?.id;
    if (typeof id !== 'string' || id === '') {
      const name = typeof term === 'function' ? term.name : String(term);
      throw new Error(`${name} is not a component with an id. Extend Component, and add: static readonly id = '…'.`);
    }
    const parent = typeof term === 'string' ? undefined : (Object.getPrototypeOf(term) as Partial<ComponentType>);
    const kind = new Kind(id, parent?.id ? this.of(parent as ComponentType) : undefined);
    this.#kinds.set(term, kind);
    return kind;
  }
}
