import { type Action, Component, type Entity, Health, type Outcome, refuse } from 'runegate';

/** Offers the living one action, which the prefab supplies. */
export class Usable extends Component {
  static readonly id = 'usable';
  #action: { id: string; label: string; use(player: Entity): Outcome; when(player: Entity): boolean } | undefined;

  offer(id: string, label: string, use: (player: Entity) => Outcome, when = (_player: Entity) => true): void {
    this.#action = { id, label, use, when };
  }

  actions(player: Entity): Action[] {
    if (!this.#action?.when(player)) return [];
    const { id, label, use } = this.#action;
    return [{ id, label, run: () => (player.get(Health).dead ? refuse('dead') : use(player)) }];
  }
}
