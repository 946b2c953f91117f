import type { Entity, Outcome } from '../../engine/index.ts';

/** Something that one can do to an entity. */
export interface Action {
  id: string;
  /** Shown to the player as it is, so it must hold no text that they cannot read. */
  label: string;
  run(actor: Entity): Outcome | void;
  /** True when it can be done with the tag `immobile`. */
  whileImmobile?: boolean;
}

declare module '../../engine/core/component.ts' {
  interface Component {
    /** What `actor` could do to this entity now, the most likely first. Listing them must change nothing. */
    actions?(actor: Entity): readonly Action[];
  }
}

/** All that `actor` could do to `target` if it were in reach, in the order of the target's components. */
export function actionsOf(target: Entity, actor: Entity): Action[] {
  const actions: Action[] = [];
  for (const component of target.components)
    if (component.actions && component.active) actions.push(...component.actions(actor));
  return actor.hasTag('immobile') ? actions.filter(({ whileImmobile }) => whileImmobile) : actions;
}
