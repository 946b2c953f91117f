import { StateGraph } from '../../engine/behaviour/index.ts';
import { type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import { Health } from './health.ts';
import { Sleeper } from './sleeper.ts';

/** Whether an entity can handle things now. It is busy with the tag `busy`, on itself or on its present state. */
export function readiness(entity: Entity): Outcome<'dead' | 'sleeping' | 'busy'> {
  if (entity.find(Health)?.dead) return refuse('dead');
  if (entity.find(Sleeper)?.asleep) return refuse('sleeping');
  return entity.hasTag('busy') || entity.find(StateGraph)?.hasTag('busy') ? refuse('busy') : OK;
}
