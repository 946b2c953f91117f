import { Pet } from '../../components/creatures/pet.ts';
import { defineBrain, priority, whilst } from '../../engine/behaviour/index.ts';
import type { Entity } from '../../engine/index.ts';
import { face, follow, unable, wander } from './behaviours.ts';

const leader = (pet: Entity) => pet.get(Pet).leader;
const isStray = (pet: Entity) => pet.owner === null;

/** Keeps up with its leader and watches them, stays when told to, and roams a little when it is nobody's. */
export const petBrain = defineBrain(
  priority(
    unable,
    follow(leader),
    face(leader),
    whilst(
      isStray,
      wander((pet) => pet.get(Pet).state.home, { radius: 2 }),
    ),
  ),
);
