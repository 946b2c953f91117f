import { Component } from '../core/component.ts';
import type { BrainNode, Runner, Thought } from './brain-node.ts';

/** A compiled behaviour tree, shared by every entity that runs it. */
export class BrainTree {
  /** @internal Each node's name, by slot. Parents come before their children. */
  readonly names: string[] = [];
  /** @internal */
  readonly root: Runner;
  /** @internal Tells saved progress of this tree from that of an earlier version. */
  shape = 0;

  /** @internal */
  constructor(root: BrainNode) {
    this.root = this.#bind(root);
  }

  #bind(node: BrainNode): Runner {
    const slot = this.names.push(node.name) - 1;
    for (const letter of `${node.name}/${node.children.length}`) {
      this.shape = (Math.imul(this.shape, 31) + letter.charCodeAt(0)) | 0;
    }
    const children = node.children.map((child) => this.#bind(child));
    return node.bind(slot, children);
  }
}

/** Compiles a behaviour tree. An entity takes it up with `entity.add(Brain).run(tree)`. */
export function defineBrain(root: BrainNode): BrainTree {
  return new BrainTree(root);
}

/** Ticks a tree from `defineBrain` once a tick, starting it again whenever it ends. All its progress is state. */
export class Brain extends Component {
  static readonly id = 'brain';
  state = { shape: 0, progress: [] as unknown[] };
  #tree: BrainTree | undefined;
  #thought: Thought | undefined;

  /** Chooses the tree. Call it in the prefab; a prefab that extends another may call it again to replace the tree. */
  run(tree: BrainTree): this {
    if (!tree?.root)
      throw new Error(`Prefab "${this.entity.prefab}" gives its Brain no compiled tree. Use run(defineBrain(node)).`);
    this.#tree = tree;
    this.#forget(tree);
    return this;
  }

  /** The names of the running nodes, from the root down. */
  get path(): string[] {
    const { shape, progress } = this.state;
    return shape === this.#tree?.shape ? this.#tree.names.filter((_, slot) => progress[slot] !== null) : [];
  }

  /** Stops whatever is running, so that the next tick decides afresh. */
  interrupt(): void {
    this.#tree?.root.halt(this.#think(this.#tree, 0));
  }

  updateBrain(dt: number): void {
    const tree = this.#tree;
    if (!tree)
      throw new Error(`Prefab "${this.entity.prefab}" has a Brain with no tree. Use entity.add(Brain).run(tree).`);
    const thought = this.#think(tree, dt);
    try {
      tree.root.tick(thought);
    } catch (error) {
      thought.rivals.length = 0;
      throw error;
    }
  }

  /** What was under way hours ago is no longer worth finishing. */
  override longUpdate(): void {
    this.interrupt();
  }

  /** One line for the inspector. */
  debug(): string {
    return this.path.join(' > ') || 'resting';
  }

  #think(tree: BrainTree, dt: number): Thought {
    if (this.state.shape !== tree.shape) this.#forget(tree);
    this.#thought ??= { entity: this.entity, dt, progress: [], rivals: [] };
    const thought = this.#thought;
    thought.dt = dt;
    thought.progress = this.state.progress;
    return thought;
  }

  #forget(tree: BrainTree): void {
    this.state.shape = tree.shape;
    this.state.progress = tree.names.map(() => null);
  }
}
