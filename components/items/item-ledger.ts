import { Component, type World } from '../../engine/index.ts';

/** How many items of each kind one world has made and used up. Moving, splitting and merging change neither. */
export class ItemLedger extends Component {
  static readonly id = 'item-ledger';
  static readonly perWorld = true;
  state = { made: new Map<string, number>(), consumed: new Map<string, number>() };
}

/** Adds to the world's ledger. A scene has ledgers once it has a prefab from `defineItem`, or the standard player. */
export function record(world: World, column: 'made' | 'consumed', kind: string, count: number): void {
  const totals = world.query(ItemLedger)[0]?.get(ItemLedger).state[column];
  totals?.set(kind, (totals.get(kind) ?? 0) + count);
}
