import { Health } from '../components/creatures/health.ts';
import { Light } from '../components/creatures/light.ts';
import { Pet } from '../components/creatures/pet.ts';
import { Locomotor } from '../components/movement/locomotor.ts';
import { Brain, StateGraph } from '../engine/behaviour/index.ts';
import { definePrefab, type Prefab } from '../engine/index.ts';
import { petBrain } from '../stategraphs/brains/pet.ts';
import { walkerGraph } from '../stategraphs/walker.ts';
import { type FactoryOptions, finish } from './options.ts';

/** What `definePet` takes. */
export interface PetOptions extends FactoryOptions {
  /** In units a second. The default is 6, so that it keeps up. */
  speed?: number;
  /** The radius of a light that it gives. */
  light?: number;
}

/** Declares a companion that follows whoever adopts it. */
export function definePet(id: string, options: PetOptions = {}): Prefab {
  const { speed = 6, light } = options;
  return definePrefab(
    id,
    (entity, props) => {
      entity.add(Locomotor, { speed });
      entity.add(Pet);
      entity.add(Health);
      if (light !== undefined) entity.add(Light, { radius: light });
      entity.add(StateGraph).run(walkerGraph);
      entity.add(Brain).run(petBrain);
      finish(entity, props, options);
    },
    options,
  );
}
