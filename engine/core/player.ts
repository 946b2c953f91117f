import { Component } from './component.ts';

/** Something that a player noticed, kept for a short while so that their view can carry it. */
export interface KeptNotice {
  number: number;
  tick: number;
  name: string;
  data: unknown;
  source: string | null;
}

/** Marks a player's character. While the player is away, the entity and all that it owns are switched off. */
export class Player extends Component {
  static readonly id = 'player';
  state = {
    name: '',
    /** Granted by whoever hosts the game, such as `staff`. */
    roles: [] as string[],
    /** Counts journeys and changes of presence, so that of two reports about a player the newer is known. */
    revision: 0,
    notices: [] as KeptNotice[],
    noticed: 0,
  };

  get name(): string {
    return this.state.name;
  }

  hasRole(role: string): boolean {
    return this.state.roles.includes(role);
  }

  /** @internal */
  view(): { name: string } {
    return { name: this.name };
  }
}
