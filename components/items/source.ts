import { Component, type Entity, notify, OK, type Outcome, refuse } from '../../engine/index.ts';
import { readiness } from '../creatures/readiness.ts';
import type { Action } from '../interaction/actions.ts';
import { type Goods, toLot } from './goods.ts';
import { Inventory } from './inventory.ts';

declare module '../../engine/play/view.ts' {
  interface Views {
    source: { left: number };
  }
}

/** Yields new items to whoever gathers them, as a bush or a quarry does. */
export class ItemSource extends Component {
  static readonly id = 'source';
  state = { picked: false };
  yields: Goods | undefined;
  /** Seconds until it yields again. Without it, it yields once. */
  regrow: number | undefined;
  label = 'Gather';

  /** Gives the whole yield. What the gatherer has no room for falls at their feet. */
  gather(gatherer: Entity): Outcome {
    const ready = readiness(gatherer);
    if (!ready.ok) return ready;
    if (this.state.picked || !this.yields) return refuse('notThere');
    this.state.picked = true;
    if (this.regrow !== undefined) this.after(this.regrow, 'refill');
    gatherer.get(Inventory).make(this.yields.item, this.yields.count);
    notify(gatherer, 'pickedUp', toLot(this.yields));
    return OK;
  }

  refill(): void {
    this.state.picked = false;
  }

  override actions(actor: Entity): Action[] {
    if (this.state.picked || !actor.has(Inventory)) return [];
    return [{ id: 'gather', label: this.label, run: () => this.gather(actor) }];
  }

  override view(): { left: number } {
    return { left: this.state.picked || !this.yields ? 0 : toLot(this.yields).count };
  }
}
