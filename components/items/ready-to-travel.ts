import { type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import { PetBond } from './pet-bond.ts';

/** Frees an item to leave its world if it can be, which ends any bond with a pet. */
export function readyToTravel(item: Entity): Outcome<'irreplaceable' | 'bound'> {
  return item.hasTag('irreplaceable') ? refuse('irreplaceable') : (item.find(PetBond)?.release() ?? OK);
}
