import { announce, Component, type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** `amount` is the health that was lost, which is never more than there was. */
    hurt: { amount: number; by: Entity | null };
    died: { by: Entity | null };
    resurrected: undefined;
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    health: { current: number; max: number; dead: boolean };
  }
  interface Notices {
    hurt: { amount: number };
    died: Record<string, never>;
    resurrected: Record<string, never>;
  }
}

/** Life that can be lost. The dead keep their items and may walk, but can handle nothing until they are resurrected. */
export class Health extends Component {
  static readonly id = 'health';
  state = { max: 100, lost: 0 };

  get current(): number {
    return Math.max(0, this.state.max - this.state.lost);
  }

  get dead(): boolean {
    return this.current === 0;
  }

  /** Takes health away, unless the entity has the tag `protected`. */
  hurt(amount: number, by: Entity | null = null): Outcome<'dead' | 'protected'> {
    expectAmount(amount);
    if (this.dead) return refuse('dead');
    if (this.entity.hasTag('protected')) return refuse('protected');
    const fatal = amount >= this.current;
    const taken = Math.min(amount, this.current);
    this.state.lost = fatal ? this.state.max : this.state.lost + amount;
    announce(this.entity, 'hurt', { amount: taken });
    if (fatal) announce(this.entity, 'died', {});
    this.entity.emit('hurt', { amount: taken, by });
    if (fatal) this.entity.emit('died', { by });
    return OK;
  }

  /** Gives back some health, or all of it, to the living. */
  heal(amount = Infinity): Outcome<'dead'> {
    expectAmount(amount);
    if (this.dead) return refuse('dead');
    this.state.lost = Math.max(0, this.state.lost - amount);
    return OK;
  }

  /** Brings the dead back, with full health. */
  resurrect(): Outcome<'alive'> {
    if (!this.dead) return refuse('alive');
    this.state.lost = 0;
    announce(this.entity, 'resurrected', {});
    this.entity.emit('resurrected');
    return OK;
  }

  override view(): { current: number; max: number; dead: boolean } {
    return { current: this.current, max: this.state.max, dead: this.dead };
  }
}

function expectAmount(amount: number): void {
  if (!(amount >= 0)) throw new Error(`Health cannot change by ${amount}. Give 0 or more to hurt() or heal().`);
}
