import { type AnyPrefab, definePrefab, type Entity, Inspectable, Obstacle, type Prefab, Transform } from 'runegate';

interface PlaceOptions {
  uses?: readonly AnyPrefab[];
  name: string;
  /** How much ground it blocks. */
  radius?: number;
}

/** Declares something with a name that stands still, and to which a goal can lead. */
export function definePlace<Props extends object = object>(
  id: string,
  options: PlaceOptions,
  build: (entity: Entity, props: Props) => void,
): Prefab<Props> {
  const { name, radius = 0.5 } = options;
  return definePrefab<Props>(
    id,
    (entity, props) => {
      entity.addTag('place').add(Transform);
      entity.add(Obstacle, { radius });
      build(entity, props);
      entity.add(Inspectable).name = name;
    },
    options,
  );
}
