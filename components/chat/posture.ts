import {
  Component,
  cos,
  type Entity,
  OK,
  type Outcome,
  type Point,
  positionOf,
  refuse,
  sin,
  teleport,
  type Views,
} from '../../engine/index.ts';
import { Locomotor } from '../movement/locomotor.ts';
import { isWalkable } from '../movement/obstacle.ts';
import { SpawnPoint } from '../spawning/spawn-point.ts';
import { ChatLog } from './log.ts';

const PACE = { walk: 0.5, run: 1, sprint: 1.6 };
const SPRINT_SECONDS = 3;
const BREATH_SECONDS = 12;
/** The wait keeps `/stuck` from being a way to flee. */
export const RESCUE_SECONDS = 5;
const SITTING = Object.freeze({ sitting: true });

/** How a player holds themselves and how fast they go: sitting, walking, running or sprinting. */
export class Posture extends Component {
  static readonly id = 'posture';
  state = { sitting: false, walking: false };

  sit(): void {
    this.entity.get(Locomotor).stop();
    this.state.sitting = true;
  }

  setWalking(walking: boolean): void {
    this.state.walking = walking;
    this.endSprint();
  }

  sprint(): Outcome {
    const wait = this.timeLeft('catchBreath');
    if (wait !== undefined) return refuse('winded', `You can sprint again in ${Math.ceil(wait)} seconds.`);
    this.entity.get(Locomotor).state.pace = PACE.sprint;
    this.after(SPRINT_SECONDS, 'endSprint');
    this.after(BREATH_SECONDS, 'catchBreath');
    return OK;
  }

  endSprint(): void {
    this.cancel('endSprint');
    this.entity.get(Locomotor).state.pace = this.state.walking ? PACE.walk : PACE.run;
  }

  catchBreath(): void {
    this.cancel('catchBreath');
  }

  /** Moves the player to a spawn point or, in a world without one, to open ground nearby. */
  rescue(): void {
    const { entity, world } = this;
    const here = positionOf(entity) ?? { x: 0, y: 0 };
    const point = world.nearest(here, Infinity, 'spawnPoint');
    const place = point?.find(SpawnPoint)?.place ?? (point && positionOf(point)) ?? openGround(entity, here);
    if (place) teleport(entity, place);
    entity
      .get(ChatLog)
      .inform(place ? 'You are free.' : 'There is no open ground nearby. Ask for help with /petition.');
  }

  override awake(): void {
    for (const event of ['steered', 'departing'] as const) {
      this.entity.on(event, () => {
        if (this.timeLeft('rescue') !== undefined) this.entity.get(ChatLog).inform('You move, so you are not stuck.');
        this.cancel('rescue');
      });
    }
  }

  override lateUpdate(): void {
    if (this.state.sitting && this.entity.find(Locomotor)?.moving) this.state.sitting = false;
  }

  override view(): Views['posture'] | undefined {
    return this.state.sitting ? SITTING : undefined;
  }
}

function openGround({ world }: Entity, { x, y }: Point): Point | undefined {
  for (let radius = 2; radius <= 20; radius += 2) {
    for (let eighth = 0; eighth < 8; eighth++) {
      const point = { x: x + radius * cos((eighth * Math.PI) / 4), y: y + radius * sin((eighth * Math.PI) / 4) };
      if (isWalkable(world, point)) return point;
    }
  }
  return undefined;
}
