import * as z from 'zod/mini';
import { Component, defineInput, OK, type Outcome, refuse } from '../../engine/index.ts';
import { Health } from '../creatures/health.ts';
import { Presence } from './presence.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    characterChosen: { character: string; previous: string | null };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    character: { id: string | null };
  }
}

/** Who a player is playing. A new character is the same entity, so all that the player has learnt stays with them. */
export class Character extends Component {
  static readonly id = 'character';
  static readonly requires = [Presence];
  static readonly inputs = [
    defineInput('chooseCharacter', z.object({ character: z.string() }), (player, { character }) =>
      player.get(Character).choose(character),
    ),
  ];
  state = { id: null as string | null, choices: [] as string[] };

  get choosing(): boolean {
    return this.state.choices.length > 0;
  }

  /** Fades the player out until they have chosen one of these characters. */
  offer(choices: readonly string[]): void {
    if (choices.length === 0) throw new Error('A player cannot choose among no characters. Offer at least one.');
    this.state.choices = [...choices];
    const presence = this.entity.get(Presence);
    presence.protect();
    presence.vanish();
  }

  choose(character: string): Outcome<'noSuchCharacter'> {
    const { id: previous, choices } = this.state;
    if (!choices.includes(character)) return refuse('noSuchCharacter');
    this.state = { id: character, choices: [] };
    const health = this.entity.find(Health);
    if (health && !health.heal().ok) health.resurrect();
    const presence = this.entity.get(Presence);
    presence.expose();
    presence.appear();
    this.entity.emit('characterChosen', { character, previous });
    return OK;
  }

  override view(): { id: string | null } {
    return { id: this.state.id };
  }

  override privateView(): { choices: string[] } {
    return { choices: [...this.state.choices] };
  }
}
