import { RouteFollower } from '../../components/routes/route-follower.ts';
import { Shop } from '../../components/trade/shop.ts';
import { Trader } from '../../components/trade/trader.ts';
import { condition, defineBrain, named, priority, sequence, whilst } from '../../engine/behaviour/index.ts';
import { type Entity, Player, Transform } from '../../engine/index.ts';
import { chatter, face, leash, unable, wander } from './behaviours.ts';

/** How near a player must come for the trader to stop for them. */
const NOTICE = 4;

const customer = (trader: Entity): Entity | undefined =>
  [...trader.get(Trader).state.customers][0] ?? trader.world.nearest(trader.get(Transform).point, NOTICE, Player);
const onRoute = (trader: Entity) => trader.get(RouteFollower).destination;

const isOpen = (trader: Entity): boolean => trader.get(Shop).trading || trader.get(Shop).inStock;
const mustApologise = (trader: Entity): boolean => !trader.get(Shop).inStock && customer(trader) !== undefined;

/** What a wandering trader does, from the most pressing down. */
export const wanderingTraderBrain = defineBrain(
  priority(
    unable,
    named('trading', whilst(isOpen, face(customer))),
    named('sold out', sequence(condition(mustApologise), chatter('soldOut'), face(customer, { seconds: 2 }))),
    leash(onRoute),
    wander(onRoute, { radius: 4 }),
  ),
);
