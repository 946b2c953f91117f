import { Component, type Entity, notify, OK, Player, refuse, Transform, type World } from '../../engine/index.ts';
import { Inventory } from '../items/inventory.ts';
import { Character } from '../spawning/character.ts';
import { Trader } from '../trade/trader.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The player has brought a key near to a portal. */
    keyNoticed: { portal: Entity };
    /** The portal took a key. */
    unlocked: { player: Entity };
  }
}

declare module '../../engine/play/view.ts' {
  interface Notices {
    keyNoticed: Record<string, never>;
  }
}

/** How near a key must come to be noticed. */
const RANGE = 8;

const isKey = (item: Entity): boolean => item.hasTag('portalKey');

/** Takes an item tagged `portalKey`, for which the giver leaves all that they carry and becomes a new character. */
export class Keyhole extends Component {
  static readonly id = 'keyhole';
  static readonly requires = [Transform, Trader];
  state = { bearers: [] as Entity[] };
  /** The characters to choose from. */
  characters: readonly string[] = ['traveller'];
  /** A key does nothing where this holds. */
  underground = (world: World): boolean => world.scene.worlds?.[world.name]?.tags?.includes('underground') ?? false;

  get keyNear(): boolean {
    return this.state.bearers.length > 0;
  }

  /** @internal Looks for players with a key, and tells each one once as they come near. */
  scan(): void {
    const known = this.state.bearers;
    const near = this.active ? this.world.within(this.entity.get(Transform).point, RANGE, Player) : [];
    this.state.bearers = near.filter((player) => player.find(Inventory)?.find(isKey));
    for (const player of this.state.bearers) {
      if (known.includes(player)) continue;
      notify(player, 'keyNoticed', {});
      player.emit('keyNoticed', { portal: this.entity });
    }
  }

  override awake(): void {
    const trader = this.entity.get(Trader);
    trader.state.acceptsUntradable = true;
    trader.prompt = { id: 'unlock', label: 'Use the key' };
    trader.wants = isKey;
    trader.able = (item, giver) => {
      if (!isKey(item)) return refuse('notAKey');
      if (this.underground(this.world)) return refuse('underground');
      return giver.has(Character) ? OK : refuse('noSuchCharacter');
    };
    trader.onAccept = (player) => {
      player.get(Inventory).dropAll();
      player.get(Character).offer(this.characters);
      this.entity.emit('unlocked', { player });
    };
  }

  override start(): void {
    this.every(0.5, 'scan');
  }
}
