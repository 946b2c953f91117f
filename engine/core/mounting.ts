import type { Component, ComponentType } from './component.ts';
import type { Entity } from './entity.ts';
import { Packed } from './packed.ts';
import { copyState, isRecord } from './state.ts';

/** Runs code that loading will run again, with the guard up against whatever must happen only once. */
export function wire<Given, Result>(
  entity: Entity,
  work: (entity: Entity, given: Given) => Result,
  given?: Given,
): Result {
  const { guard } = entity.world;
  const { wiring, waking } = guard;
  guard.wiring = entity;
  try {
    return work(entity, given as Given);
  } finally {
    guard.wiring = wiring;
    guard.waking = waking;
  }
}

/** Makes a component and what it requires, and puts them on an entity, asleep. Call it inside `wire`. */
export function mount<Instance extends Component>(
  entity: Entity,
  type: ComponentType<Instance>,
  props?: object,
): Instance {
  const existing = entity.find(type);
  const component = existing?.$stage === 'implied' ? existing : construct(entity, type);
  component.$stage = 'added';
  if (!props) return component;
  for (const field of component.$kind.fields ?? []) {
    const value = (props as Record<string, unknown>)[field];
    if (value === undefined) continue;
    const plain = typeof value === 'number' || typeof value === 'string';
    component.$write(field, plain ? value : copyState(value, `${type.name}.state.${field}`));
  }
  return component;
}

function construct<Instance extends Component>(entity: Entity, type: ComponentType<Instance>): Instance {
  const { guard, kinds } = entity.world;
  const kind = kinds.of(type);
  if (type.requires) {
    for (const needed of type.requires)
      if (!needed.perWorld && !entity.has(needed)) mount(entity, needed).$stage = 'implied';
  }
  for (const other of entity.mounted) {
    if (other.$kind.id !== kind.id && other.$kind.root !== kind.root) continue;
    const { name } = other.constructor;
    throw new Error(
      name === type.name
        ? `Prefab "${entity.prefab}" adds ${name} twice. Use entity.get(${name}) to change it.`
        : `Prefab "${entity.prefab}" adds both ${name} and ${type.name}, which share an id or a parent class. Keep one.`,
    );
  }
  const { waking } = guard;
  const component = new type(entity);
  guard.waking = waking;
  component.$slot = (entity.mounted.at(-1)?.$slot ?? -1) + 1;
  kind.fields ??= fieldsOf(component);
  // Unlike a spread or a push, this leaves no spare room, which would be a tenth of an entity's memory.
  entity.mounted = entity.mounted.toSpliced(entity.mounted.length, 0, component);
  for (const member of kind.family) member.instances[entity.index] = component;
  return component;
}

function fieldsOf(component: Component): string[] {
  const state = component.$read() ?? {};
  if (isRecord(state)) return Object.keys(state);
  throw new Error(`${component.constructor.name}.state must be a record of fields, such as { items: [] }.`);
}

/** Runs `awake` on each component that has not had it, and on any that those add. */
export function wake(entity: Entity): void {
  for (let at = 0; at < entity.mounted.length; at++) {
    const component = entity.mounted[at] as Component;
    if (component.$stage !== 'added' && component.$stage !== 'implied') continue;
    component.$stage = 'awake';
    if (component.awake) wire(entity, awaken, component);
  }
}

function awaken(entity: Entity, component: Component): void {
  entity.world.guard.waking = component;
  component.awake?.();
}

/** Takes a component off its entity, with its timers and listeners, and runs no hook. */
export function unmount(component: Component): void {
  if (component.$removed) return;
  const { entity, $kind: kind } = component;
  const { queries, timers, switchboard, phases } = entity.world;
  // An entity that is going altogether sheds its lists in one step.
  if (entity.stage !== 'dead') {
    entity.mounted = entity.mounted.filter((other) => other !== component);
    switchboard.forgetComponent(component);
  }
  queries.part(entity, kind);
  for (const member of kind.family) member.instances[entity.index] = undefined;
  timers.cancel(component);
  phases.strike(component);
  component.$stage = 'leaving';
  component.$removed = true;
  component.$enabled = component.$active = false;
  if (component instanceof Packed) component.$row = -1;
}
