import { Component, type Entity } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';
import { Hands } from './hands.ts';
import { Inventory } from './inventory.ts';

/** Lets any player in reach open the entity's inventory, as with a chest. */
export class Container extends Component {
  static readonly id = 'container';
  static readonly requires = [Inventory];

  override actions(actor: Entity): Action[] {
    const hands = actor.find(Hands);
    return hands && !this.entity.isOwnedBy(actor)
      ? [{ id: 'open', label: 'Open', run: () => hands.open(this.entity) }]
      : [];
  }
}
