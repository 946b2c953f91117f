import { Component, type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Lot } from '../../engine/play/item-view.ts';
import { readiness } from '../creatures/readiness.ts';
import type { Action } from '../interaction/actions.ts';
import { checkGoods, type Goods, toLot } from '../items/goods.ts';
import { Inventory } from '../items/inventory.ts';
import { Item } from '../items/item.ts';
import { Trader } from '../trade/trader.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    constructionStarted: undefined;
    /** A site took some materials. */
    built: { builder: Entity; phase: number; complete: boolean };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    'construction-site': { phase: number; needs: Need[] };
  }
}

type Need = Lot & { given: number };

/** The steps from phase 1 to phase 4. */
const STEPS = 3;

/** Takes the materials of a plan as gifts, and never more of one than it lacks. */
export class ConstructionSite extends Component {
  static readonly id = 'construction-site';
  static readonly requires = [Trader];
  state = { given: new Map<string, number>() };
  plan: readonly Goods[] = [];
  /** Keeps what is still missing out of the view, for a game in which players must find that out. */
  secret = false;

  /** Each material of the plan, with how much of it has been given. */
  get needs(): Need[] {
    return this.plan
      .map(toLot)
      .map((lot) => ({ ...lot, given: Math.min(lot.count, this.state.given.get(lot.prefab) ?? 0) }));
  }

  get complete(): boolean {
    return this.plan.length > 0 && this.needs.every(({ count, given }) => given === count);
  }

  /**
   * From 1 to 4, which it reaches only when complete. A material needed once is worth a step. Those needed in numbers
   * share the steps that are left, or one if none is, by how many of them have been given.
   */
  get phase(): number {
    const sum = (needs: Need[], field: 'count' | 'given'): number =>
      needs.reduce((total, need) => total + need[field], 0);
    const singles = this.needs.filter(({ count }) => count === 1);
    const stacks = this.needs.filter(({ count }) => count > 1);
    const stackWeight = stacks.length === 0 ? 0 : Math.max(1, STEPS - singles.length);
    // Whole numbers throughout, so that no rounding holds a finished site back.
    const stacked = Math.max(1, sum(stacks, 'count'));
    const done = sum(singles, 'given') * stacked + stackWeight * sum(stacks, 'given');
    return 1 + Math.floor((STEPS * done) / Math.max(1, (singles.length + stackWeight) * stacked));
  }

  /** How many more of an item it would take. */
  lacks(item: Entity): number {
    const need = this.needs.find(({ prefab }) => prefab === item.prefab);
    return need ? need.count - need.given : 0;
  }

  /** Takes from a builder every material that they carry and it lacks. */
  build(builder: Entity): Outcome {
    const ready = readiness(builder);
    if (!ready.ok) return ready;
    const outcomes = (builder.find(Inventory)?.all() ?? []).flatMap((item) =>
      this.lacks(item) > 0 ? this.entity.get(Trader).acceptGift(builder, item, item.get(Item).count) : [],
    );
    return outcomes.find(({ ok }) => ok) ?? outcomes[0] ?? refuse('unwanted');
  }

  override awake(): void {
    const where = `The plan of "${this.entity.prefab}"`;
    checkGoods(this.plan, where);
    if (new Set(this.plan.map(({ item }) => item)).size < this.plan.length) {
      throw new Error(`${where} names a material twice. Add the counts together.`);
    }
    const trader = this.entity.get(Trader);
    Object.assign(trader.state, { acceptsStacks: true, acceptsUntradable: true });
    trader.prompt = null;
    // Building goes on while the site is busy showing the last delivery.
    trader.able = () => OK;
    trader.wants = (item) => this.lacks(item);
    trader.onAccept = (builder, { prefab }, count) => {
      this.state.given.set(prefab, (this.state.given.get(prefab) ?? 0) + count);
      this.entity.emit('built', { builder, phase: this.phase, complete: this.complete });
    };
  }

  override start(): void {
    this.entity.emit('constructionStarted');
  }

  override actions(actor: Entity): Action[] {
    const hasMaterial = actor.find(Inventory)?.find((item) => this.lacks(item) > 0);
    return hasMaterial ? [{ id: 'build', label: 'Build', run: () => this.build(actor) }] : [];
  }

  override view(): { phase: number; needs: Need[] } {
    const { phase, needs } = this;
    return {
      phase,
      needs: this.secret ? needs.flatMap((need) => (need.given > 0 ? { ...need, count: need.given } : [])) : needs,
    };
  }
}
