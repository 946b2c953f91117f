import { Inspectable } from '../components/creatures/inspectable.ts';
import type { PrefabOptions } from '../engine/core/prefab.ts';
import type { Entity } from '../engine/index.ts';

/** What every prefab factory takes. */
export interface FactoryOptions<Props = object> extends PrefabOptions {
  /** What players call it. The default is the prefab's id. */
  name?: string;
  /** What examining it says. */
  description?: string;
  tags?: readonly string[];
  /** Runs last, to add components or change those that the factory added. */
  build?(entity: Entity, props: Props): void;
}

/** Applies the options that every factory takes. Call it last, so that `examine` is nothing's first action. */
export function finish<Props>(entity: Entity, props: Props, options: FactoryOptions<Props>): void {
  const { name = entity.prefab, description, tags = [], build } = options;
  entity.addTag(...tags);
  build?.(entity, props);
  const inspectable = entity.find(Inspectable) ?? Object.assign(entity.add(Inspectable), { name });
  inspectable.description ??= description;
}
