import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import { recentNotices } from './notices.ts';
import { Outlook, show } from './outlook.ts';
import type { View } from './view.ts';

declare module '../core/component.ts' {
  interface Component {
    /** What everyone who sees the entity gets under this component's id. Return undefined to show nothing. */
    view?(): unknown;
    /** The same, where it differs from one viewer to the next. All text in a language goes this way. */
    viewFor?(viewer: Entity): unknown;
    /** What a player gets about this component of their own character. */
    privateView?(): unknown;
  }
}

/** The only door out of a world: all that one player may know now. */
export function viewOf(player: Entity, outlook = new Outlook()): View {
  const { world } = player;
  const character = player.get(Player);
  return world.guard.look(() => {
    const own: Record<string, unknown> = {};
    for (const component of player.components) {
      if (component.privateView && component.active) show(own, component, component.privateView());
    }
    return {
      player: character.name,
      status: 'playing',
      world: world.name,
      tick: world.tick,
      paused: world.paused,
      self: player.uid,
      entities: outlook.entitiesFor(player),
      own,
      events: recentNotices(character),
    };
  });
}

/** The view of a player who is in no world. */
export function emptyView(player: string, status: 'travelling' | 'away', world: string, tick: number): View {
  return { player, status, world, tick, paused: false, self: null, entities: [], own: {}, events: [] };
}
