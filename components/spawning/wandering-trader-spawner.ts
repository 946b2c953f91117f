import { Component, type Entity, OK, type Outcome, type Prefab, refuse } from '../../engine/index.ts';
import { SpawnPoint } from './spawn-point.ts';

/** Keeps at most one wandering trader in its world. It spawns one when it starts; disabling it removes the trader. */
export class WanderingTraderSpawner extends Component {
  static readonly id = 'wandering-trader-spawner';
  state = { trader: null as Entity | null };
  /** What to spawn. */
  prefab: Prefab | undefined;

  /** The trader, for as long as there is one. */
  get trader(): Entity | undefined {
    return this.state.trader?.alive ? this.state.trader : undefined;
  }

  /** Spawns the trader at an ordinary spawn point chosen at random, or at a master one when there is no other. */
  trySpawn(): Outcome<'disabled' | 'alreadyHere' | 'noSpawnPoint'> {
    if (!this.prefab) throw new Error(`"${this.entity.prefab}" has no trader to spawn. Set its spawner's prefab.`);
    if (!this.active) return refuse('disabled');
    if (this.trader) return refuse('alreadyHere');
    const points = this.world.stream('spawning').shuffle(this.world.query(SpawnPoint));
    const point = points.find((each) => !each.get(SpawnPoint).state.master) ?? points[0];
    if (!point) return refuse('noSpawnPoint');
    this.track(this.world.spawnAt(this.prefab, point.get(SpawnPoint).place));
    return OK;
  }

  /** Takes an existing entity as the trader, and removes any other. */
  track(trader: Entity): void {
    if (trader === this.trader) return;
    this.remove();
    this.state.trader = trader;
    this.listen(trader, 'destroyed', 'forget');
  }

  remove(): void {
    this.trader?.destroy();
  }

  /** @internal */
  forget(): void {
    this.state.trader = null;
  }

  override start(): void {
    this.trySpawn();
  }

  override onDisable(): void {
    this.remove();
  }
}
