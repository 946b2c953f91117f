import {
  action,
  Brain,
  Component,
  defineBrain,
  definePrefab,
  type Entity,
  follow,
  Health,
  Inspectable,
  Locomotor,
  Player,
  type Point,
  priority,
  sequence,
  Transform,
  wait,
  wander,
} from 'runegate';
import { hasMoth } from './creatures.ts';

/** Hunts whoever comes near its lair without a moth. */
class Hunter extends Component {
  static readonly id = 'hunter';
  state = { lair: { x: 0, y: 0 } as Point, prey: null as Entity | null };

  override start(): void {
    this.state.lair = this.entity.get(Transform).point;
    this.every(0.5, 'sniff');
  }

  sniff(): void {
    const near = this.world.within(this.state.lair, 6, Player);
    this.state.prey = near.find((player) => !hasMoth(player) && !player.get(Health).dead) ?? null;
  }
}

const prey = (gloom: Entity) => gloom.get(Hunter).state.prey;
const bite = action('bite', (gloom) => (prey(gloom)?.find(Health)?.hurt(25, gloom).ok ? 'success' : 'failure'));

const gloomBrain = defineBrain(
  priority(
    follow(prey, { beyond: 1.2, within: 0.8 }),
    sequence(bite, wait(1.5)),
    wander((gloom) => gloom.get(Hunter).state.lair, { radius: 3 }),
  ),
);

/** The teeth of the dark. It is slower than a traveller, so nobody who keeps walking is caught. */
export const gloom = definePrefab('gloom', (entity) => {
  entity.addTag('hostile').add(Locomotor, { speed: 3 });
  entity.add(Hunter);
  entity.add(Brain).run(gloomBrain);
  entity.add(Inspectable).name = 'Gloom';
});
