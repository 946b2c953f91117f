import { Component, type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The item no longer calls this pet. */
    unbound: { pet: Entity };
  }
}

/** Ties an item, such as a bell or a lead, to an animal. The item cannot leave the world while the bond holds. */
export class PetBond extends Component {
  static readonly id = 'pet-bond';
  state = { pet: null as Entity | null, permanent: false };

  /** @internal Ends the bond, unless it is permanent and the animal is still there. */
  release(): Outcome<'bound'> {
    const { pet, permanent } = this.state;
    if (pet?.alive && permanent) return refuse('bound');
    this.state.pet = null;
    if (pet?.alive) this.entity.emit('unbound', { pet });
    return OK;
  }
}
