import { Component, type Entity, OK, type Outcome, type Point, refuse, Transform } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    adopted: { owner: Entity };
    dismissed: { owner: Entity };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    pet: { owner: string | null; order: PetOrder };
  }
}

type PetOrder = 'follow' | 'stay';

/** A companion. Its owner owns it as they own their items, so it travels with them and is away when they are. */
export class Pet extends Component {
  static readonly id = 'pet';
  static readonly requires = [Transform];
  state = {
    order: 'follow' as PetOrder,
    /** Whom it follows in place of its owner. */
    target: null as Entity | null,
    /** Whether a player may adopt it while it has no owner. */
    adoptable: true,
    /** Where it roams while it has no owner. */
    home: null as Point | null,
  };

  /** Whom it should be following now, if anyone. */
  get leader(): Entity | undefined {
    const { order, target } = this.state;
    if (order === 'stay') return undefined;
    return target?.active ? target : (this.entity.owner ?? undefined);
  }

  adopt(owner: Entity): Outcome<'notYours'> {
    if (this.entity.owner) return refuse('notYours');
    this.entity.setOwner(owner);
    this.follow();
    this.entity.emit('adopted', { owner });
    return OK;
  }

  /** Follows someone, or by default its owner. */
  follow(target: Entity | null = null): Outcome {
    Object.assign(this.state, { order: 'follow', target: target === this.entity ? null : target });
    return OK;
  }

  stay(): Outcome {
    Object.assign(this.state, { order: 'stay', target: null });
    return OK;
  }

  /** Sets it free where it stands. */
  dismiss(): Outcome<'noPet'> {
    const { owner } = this.entity;
    if (!owner) return refuse('noPet');
    this.entity.setOwner(null);
    this.follow();
    this.state.home = this.entity.get(Transform).point;
    this.entity.emit('dismissed', { owner });
    return OK;
  }

  override start(): void {
    this.state.home = this.entity.get(Transform).point;
  }

  override actions(actor: Entity): Action[] {
    if (this.entity.owner || !this.state.adoptable) return [];
    return [{ id: 'adopt', label: 'Befriend', run: () => this.adopt(actor) }];
  }

  override view(): { owner: string | null; order: PetOrder } {
    return { owner: this.entity.owner?.uid ?? null, order: this.state.order };
  }
}
