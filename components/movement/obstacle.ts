import { Component, type Point, Transform, type World } from '../../engine/index.ts';
import { gapTo, type Solid, type Terrain } from '../../engine/play/movement.ts';

declare module '../../engine/play/view.ts' {
  interface Views {
    obstacle: { radius: number; width: number; height: number };
  }
}

/** An obstacle that reaches farther than this from its centre is a landmark: always in view, and always checked. */
const SMALL = 2.5;

/** Something that walkers cannot pass: a circle of `radius`, or a box of `width` by `height`, or a rounded box. */
export class Obstacle extends Component {
  static readonly id = 'obstacle';
  static readonly requires = [Transform];
  state = { radius: 0, width: 0, height: 0 };
  readonly #transform = this.entity.get(Transform);

  /** @internal */
  get solid(): Solid {
    const { radius, width, height } = this.state;
    const { x, y } = this.#transform;
    return { x, y, radius: radius + width + height === 0 ? 0.5 : radius, width, height };
  }

  /** Changes its shape. One that has become large is then a landmark. */
  resize(shape: Partial<Obstacle['state']>): void {
    const { radius, width, height } = Object.assign(this.state, shape);
    if (radius + (width + height) / 2 > SMALL) this.entity.addTag('landmark');
  }

  override onEnable(): void {
    this.resize({});
  }

  /** Whoever spawned it may have set its size since. */
  override start(): void {
    this.resize({});
  }

  override view(): unknown {
    const { radius, width, height } = this.solid;
    return Object.freeze({ radius, width, height });
  }
}

/** What a walker could touch within `reach` of a point. */
export function terrainAround(world: World, point: Point, reach: number, except?: Obstacle): Terrain {
  const solids: Solid[] = [];
  const consider = (obstacle: Obstacle | undefined): void => {
    if (!obstacle?.active || obstacle === except) return;
    const { solid } = obstacle;
    if (gapTo(solid, point) <= reach) solids.push(solid);
  };
  for (const entity of world.query(Obstacle, 'landmark')) consider(entity.get(Obstacle));
  for (const entity of world.within(point, reach + SMALL, Obstacle))
    if (!entity.hasTag('landmark')) consider(entity.find(Obstacle));
  return { solids, bounds: world.scene.worlds?.[world.name]?.bounds ?? null };
}

/** Whether a walker of this radius can stand at a point. */
export function isWalkable(world: World, point: Point, radius = 0.35): boolean {
  return hasRoom(terrainAround(world, point, radius), point, radius);
}

export function hasRoom({ solids, bounds }: Terrain, point: Point, radius: number): boolean {
  const { x, y } = point;
  const inside =
    !bounds ||
    (x >= bounds.x + radius &&
      x <= bounds.x + bounds.width - radius &&
      y >= bounds.y + radius &&
      y <= bounds.y + bounds.height - radius);
  return inside && solids.every((solid) => gapTo(solid, point) >= radius);
}
