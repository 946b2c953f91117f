import { Talker } from '../components/creatures/talker.ts';
import { Locomotor } from '../components/movement/locomotor.ts';
import { RouteFollower } from '../components/routes/route-follower.ts';
import { Shop, type Ware } from '../components/trade/shop.ts';
import { Brain, StateGraph } from '../engine/behaviour/index.ts';
import { definePrefab, type Entity, type Point, type Prefab } from '../engine/index.ts';
import { wanderingTraderBrain } from '../stategraphs/brains/wandering-trader.ts';
import { traderGraph } from '../stategraphs/trader.ts';
import { type FactoryOptions, finish } from './options.ts';

/** What `defineWanderingTrader` takes. */
export interface WanderingTraderOptions extends FactoryOptions {
  wares: readonly Ware[];
  /** Seconds from a sale until the shelves are full again, or null for never. The default is 120. */
  restock?: number | null;
  /** The language that it speaks, or that language's id. Without one, everyone understands it. */
  language?: string | { readonly id: string };
  lines?: { [Topic in 'greet' | 'thanks' | 'refuse' | 'soldOut']?: readonly string[] };
  /** The corners of closed routes, by name. */
  routes?: Readonly<Record<string, readonly Point[]>>;
  /** Asked every 10 seconds for the name of a route, or null for none. The default is the first route. */
  pickRoute?(trader: Entity): string | null;
  /** In units a second. The default is 1.5. */
  speed?: number;
  /** Seconds that it spends about each point of its route. The default is 8. */
  pause?: number;
}

/** Declares a shopkeeper who walks a route, stops for customers, and talks. */
export function defineWanderingTrader(id: string, options: WanderingTraderOptions): Prefab {
  const {
    wares,
    restock = 120,
    language,
    lines = {},
    routes = {},
    pickRoute,
    speed = 1.5,
    pause = 8,
    uses = [],
  } = options;
  return definePrefab(
    id,
    (entity, props) => {
      entity.add(Locomotor, { speed });
      Object.assign(entity.add(Shop), { wares, restockAfter: restock });
      entity.add(Talker, { language: typeof language === 'object' ? language.id : language }).lines = lines;
      Object.assign(entity.add(RouteFollower), { routes, pick: pickRoute, pause });
      entity.add(StateGraph).run(traderGraph);
      entity.add(Brain).run(wanderingTraderBrain);
      finish(entity, props, options);
    },
    { uses: [...wares.flatMap((ware) => [ware, ...ware.price]).map(({ item }) => item), ...uses] },
  );
}
