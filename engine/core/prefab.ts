import type { ComponentType } from './component.ts';
import type { Entity } from './entity.ts';

export interface PrefabOptions {
  /** The prefabs that it spawns and the components that it gains later. A scene that lists it gets these too. */
  uses?: readonly (AnyPrefab | ComponentType)[];
}

/** A prefab, whatever its props. */
export interface AnyPrefab {
  readonly id: string;
  readonly uses: readonly (AnyPrefab | ComponentType)[];
  /** The prefab that it extends or presets. */
  readonly parent: AnyPrefab | undefined;
  readonly build: (entity: Entity, props: never) => void;
}

/** Props may be left out when none of them is required. */
export type PropsArgument<Props> = Record<never, never> extends Props ? [props?: Props] : [props: Props];

/** A recipe for an entity. It only wires: loading runs it again with the same props. */
export interface Prefab<Props extends object = object> extends AnyPrefab {
  readonly build: (entity: Entity, props: Props) => void;
  /** Makes a prefab that runs this one and then `build`, with the props of both. */
  extend<More extends object = object>(
    id: string,
    build: (entity: Entity, props: Props & More) => void,
    options?: PrefabOptions,
  ): Prefab<Props & More>;
  /** Makes a prefab that is this one with props filled in. They are not saved, so a later game may change them. */
  preset(id: string, props: Props, options?: PrefabOptions): Prefab<Partial<Props>>;
}

/** Declares a recipe for an entity. Props are saved, so they may hold only what state may. */
export function definePrefab<Props extends object = object>(
  id: string,
  build: (entity: Entity, props: Props) => void,
  options?: PrefabOptions,
): Prefab<Props> {
  return makePrefab(id, build, options, undefined);
}

function makePrefab<Props extends object>(
  id: string,
  build: (entity: Entity, props: Props) => void,
  { uses = [] }: PrefabOptions = {},
  parent: AnyPrefab | undefined = undefined,
): Prefab<Props> {
  if (typeof id !== 'string' || id === '') throw new Error("A prefab needs an id: definePrefab('apple', build).");
  const prefab: Prefab<Props> = {
    id,
    build,
    parent,
    uses: [...(parent?.uses ?? []), ...uses],
    extend: (childId, more, options) =>
      makePrefab(
        childId,
        (entity, props) => {
          build(entity, props);
          more(entity, props);
        },
        options,
        prefab,
      ),
    preset: (childId, preset, options) =>
      makePrefab(childId, (entity, props) => build(entity, { ...preset, ...props }), options, prefab),
  };
  return prefab;
}
