import { Component, type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    fellAsleep: undefined;
    woke: undefined;
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    sleeper: { asleep: boolean };
  }
}

/** Sleep, which ends by itself, with a hurt, or when someone wakes the sleeper. */
export class Sleeper extends Component {
  static readonly id = 'sleeper';
  state = { asleep: false };

  get asleep(): boolean {
    return this.state.asleep;
  }

  /** Sleeps for some seconds, or until woken. */
  sleep(seconds?: number): Outcome<'sleeping'> {
    if (this.asleep) return refuse('sleeping');
    this.state.asleep = true;
    if (seconds !== undefined) this.after(seconds, 'wake');
    this.entity.emit('fellAsleep');
    return OK;
  }

  wake(): Outcome<'awake'> {
    if (!this.asleep) return refuse('awake');
    this.state.asleep = false;
    this.cancel('wake');
    this.entity.emit('woke');
    return OK;
  }

  override awake(): void {
    this.entity.on('hurt', () => this.wake());
  }

  override actions(actor: Entity): Action[] {
    return this.asleep && actor !== this.entity ? [{ id: 'wake', label: 'Wake', run: () => this.wake() }] : [];
  }

  override view(): { asleep: boolean } {
    return { asleep: this.asleep };
  }
}
