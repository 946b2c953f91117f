import { Component, type Entity, type Outcome } from '../../engine/index.ts';

/** All that an item knows of whoever may pick it up. */
export abstract class Carrier extends Component {
  abstract pickUp(item: Entity): Outcome;
}
