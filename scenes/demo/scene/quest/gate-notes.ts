import { Component, ConstructionSite, type ItemPrefab } from 'runegate';
import { gate, gateSite } from '../things/gates.ts';

/** What the gate lacked when the player was last in the vale. Everyone builds the same gate. */
export class GateNotes extends Component {
  static readonly id = 'gate-notes';
  state = { lacking: new Map<string, number>() };

  lacking(item: ItemPrefab): number {
    return this.state.lacking.get(item.id) ?? 0;
  }

  refresh(): void {
    const standing = this.world.query('place').find((place) => place.is(gateSite) || place.is(gate));
    if (!standing) return;
    const needs = standing.find(ConstructionSite)?.needs ?? [];
    this.state.lacking = new Map(needs.map(({ prefab, count, given }) => [prefab, count - given]));
  }
}
