import { announce, Component, type Entity, Inventory, notify, OK, type Outcome, refuse, type World } from 'runegate';
import { Deeds } from '../quest/deeds.ts';
import type { Sign } from '../views.ts';
import { award, heartstone } from './items.ts';
import { definePlace } from './place.ts';
import { Usable } from './usable.ts';

/** Knows the song. Each player's attempt is their own, so nobody can spoil another's. */
class Belfry extends Component {
  static readonly id = 'belfry';
  state = { order: [] as Sign[] };

  hear(player: Entity, sign: Sign): Outcome<'wrongSong'> {
    const deeds = player.get(Deeds);
    const rung = [...deeds.state.rung, sign];
    const isWhole = rung.length === this.state.order.length;
    deeds.state.rung = isWhole ? [] : rung;
    // Only a whole song is judged, or it could be found one bell at a time.
    if (!isWhole) return OK;
    const right = rung.join() === this.state.order.join();
    notify(player, 'chimed', { right }, this.entity);
    if (!right) return refuse('wrongSong');
    deeds.add('rang');
    if (!player.get(Inventory).find(heartstone)) award(player, heartstone);
    return OK;
  }
}

class Bell extends Component {
  static readonly id = 'bell';
  state = { sign: 'sun' as Sign };

  ring(player: Entity): Outcome {
    announce(this.entity, 'rang', this.view());
    return belfryIn(this.world)?.hear(player, this.state.sign) ?? OK;
  }

  view(): { sign: Sign } {
    return { sign: this.state.sign };
  }
}

const belfryIn = (world: World): Belfry | undefined => world.query(Belfry)[0]?.get(Belfry);

/** The bell that the song asks of this player next, if they are in the cave. */
export function nextBell(player: Entity): Entity | undefined {
  const sign = belfryIn(player.world)?.state.order[player.get(Deeds).state.rung.length];
  return player.world.query(Bell).find((bell) => bell.get(Bell).state.sign === sign);
}

export const altar = definePlace(
  'altar',
  { name: 'Altar', radius: 0.8, uses: [heartstone] },
  (entity, props: { order: Sign[] }) => {
    entity.add(Belfry, props);
  },
);

export const bell = definePlace('bell', { name: 'Bell' }, (entity, { sign }: { sign: Sign }) => {
  const bell = entity.add(Bell, { sign });
  entity.add(Usable).offer('ring', `Ring the ${sign} bell`, (player) => bell.ring(player));
});
