import { Component, type Point, Transform } from '../../engine/index.ts';

/** A place where players and wandering traders appear. It is on offer for as long as it exists and is enabled. */
export class SpawnPoint extends Component {
  static readonly id = 'spawn-point';
  static readonly requires = [Transform];
  state = {
    /** In fixed mode every player appears at the master point. */
    master: false,
    /** How far south of the entity they appear, for one that is itself in the way. */
    doorstep: 0,
  };

  get place(): Point {
    const { x, y } = this.entity.get(Transform);
    return { x, y: y + this.state.doorstep };
  }

  override onEnable(): void {
    this.entity.addTag('spawnPoint');
  }

  override onDisable(): void {
    this.entity.removeTag('spawnPoint');
  }
}
