import {
  Component,
  defineInput,
  distance,
  OK,
  type Outcome,
  type Point,
  positionOf,
  type World,
} from '../../engine/index.ts';

declare module '../../engine/play/view.ts' {
  interface Views {
    light: { on: boolean; radius: number };
  }
}

/** A pool of light around the entity, such as a torch gives. */
export class Light extends Component {
  static readonly id = 'light';
  static readonly inputs = [defineInput('toggleLight', (player) => player.get(Light).toggle())];
  state = { on: true, radius: 4 };

  toggle(): Outcome {
    this.state.on = !this.state.on;
    return OK;
  }

  override view(): { on: boolean; radius: number } {
    return { ...this.state };
  }
}

/** Whether a light that is on reaches a point. A carried light shines from its carrier. */
export function isLit(world: World, point: Point): boolean {
  return world.query(Light).some((entity) => {
    const { on, radius } = entity.get(Light).state;
    const at = positionOf(entity);
    return on && at !== undefined && distance(at, point) <= radius;
  });
}
