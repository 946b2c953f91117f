import { announce, Component, type Entity, notify, OK, type Outcome, Player, refuse } from '../../engine/index.ts';
import { worldNames } from '../../engine/shards/worlds.ts';
import type { Action } from '../interaction/actions.ts';
import { readyToTravel } from '../items/ready-to-travel.ts';

/** Whether a portal can be used. */
export type MigratorStatus = 'active' | 'inactive' | 'full';

declare module '../../engine/core/events.ts' {
  interface Events {
    migratorChanged: { status: MigratorStatus };
    /** Something is leaving through this portal. */
    migratorActivated: { traveller: Entity };
    /** Something has come out of this portal. */
    migratorReceived: { traveller: Entity };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    'world-migrator': { status: MigratorStatus; destination: string | null };
  }
  interface Notices {
    migratorActivated: Record<string, never>;
    migratorReceived: Record<string, never>;
  }
}

const EXPLANATIONS = {
  noDestination: 'This leads nowhere.',
  disabled: 'The way is closed.',
  unavailable: 'The world beyond cannot be reached just now.',
  full: 'The world beyond is full.',
  irreplaceable: 'That belongs to this world.',
  bound: 'That is bound to a creature of this world.',
};

type Hindrance = keyof typeof EXPLANATIONS;

/** Makes its entity a way to another world. It has the tag `migrator` while it can be used. */
export class WorldMigrator extends Component {
  static readonly id = 'world-migrator';
  state = {
    /** Unique in its world. Left null, it becomes the lowest free number. */
    id: null as number | null,
    /** The name of the world that it leads to. */
    destination: null as string | null,
    /** While true, a portal with no destination takes the first other world that is there. */
    automatic: true,
    /** The id of the portal at the far end. Left null, it becomes this one's own. */
    farPortal: null as number | null,
    disabledFor: new Set<string>(),
    actionsHidden: false,
    label: 'Enter',
    status: 'inactive' as MigratorStatus,
  };

  get status(): MigratorStatus {
    return this.state.status;
  }

  get destination(): string | null {
    return this.state.destination;
  }

  /** Whether it knows its world and its portal at the far end. */
  get linked(): boolean {
    return this.state.destination !== null && this.state.farPortal !== null;
  }

  /** Whether it is linked and has its own id. */
  get bound(): boolean {
    return this.linked && this.state.id !== null;
  }

  get availableForLinking(): boolean {
    return !this.linked;
  }

  /** Points it at a world, or at none. A permanent choice is never replaced by automatic linking. */
  setDestination(world: string | null, { permanent = false, farPortal = this.state.farPortal } = {}): void {
    this.#expectWorld(world);
    Object.assign(this.state, { destination: world, automatic: !permanent, farPortal });
    this.#review();
  }

  /** Whether this is the far end of a given portal of a given world. */
  isDestinationFor(world: string, portal: number): boolean {
    return this.state.destination === world && this.state.farPortal === portal;
  }

  /** Closes it until every reason given has been cleared. */
  disableFor(reason: string): void {
    this.state.disabledFor.add(reason);
    this.#review();
  }

  clearReason(reason: string): void {
    this.state.disabledFor.delete(reason);
    this.#review();
  }

  /** Takes away its action and its tag, as in a cutscene. Code can still activate it. */
  hideActions(hidden = true): void {
    this.state.actionsHidden = hidden;
    this.#review();
  }

  /** Sends a player or a lone item through, at the end of this tick. Activating twice does nothing more. */
  activate(traveller: Entity): Outcome<Hindrance> {
    const { shard } = this.world;
    if (shard.isDeparting(traveller)) return OK;
    const { id, destination, farPortal } = this.state;
    const hindrance = this.#hindrance();
    // A full world still takes a lone item.
    const barred = hindrance !== undefined && (hindrance !== 'full' || traveller.has(Player));
    if (destination === null || barred) return explained(hindrance ?? 'noDestination');
    const ready = readyToTravel(traveller);
    if (!ready.ok) return explained(ready.reason);
    const outcome = shard.migrate(traveller, destination, { from: id ?? undefined, to: farPortal ?? undefined });
    if (!outcome.ok) return explained(outcome.reason);
    this.entity.emit('migratorActivated', { traveller });
    announce(this.entity, 'migratorActivated', {});
    return OK;
  }

  override awake(): void {
    this.world.on('shardChanged', () => this.#review());
    this.world.on('migrated', ({ portal }, traveller) => this.#receive(portal, traveller));
    this.world.on('migrationRefused', ({ portal, reason }, traveller) => {
      if (portal !== this.entity || !traveller?.has(Player)) return;
      notify(traveller, 'refused', {
        input: 'interact',
        reason,
        detail: EXPLANATIONS[reason === 'full' ? reason : 'unavailable'],
      });
    });
  }

  override start(): void {
    const { state } = this;
    this.#expectWorld(state.destination);
    const others = this.world.entities.flatMap((entity) =>
      entity === this.entity ? [] : (entity.find(WorldMigrator) ?? []),
    );
    const taken = new Set(others.map((other) => other.state.id));
    if (state.id !== null && taken.has(state.id)) {
      throw new Error(`Two portals in "${this.world.name}" have the id ${state.id}. Give one another, or none.`);
    }
    for (let id = 1; state.id === null; id++) if (!taken.has(id)) state.id = id;
    state.farPortal ??= state.id;
    this.#review();
  }

  override onEnable(): void {
    if (this.state.id !== null) this.#review();
  }

  override onDisable(): void {
    this.#review();
  }

  /** A restarted world knows no other until it hears from them, and a portal must not claim otherwise. */
  override lateUpdate(): void {
    if (this.state.status !== 'inactive' && this.#hindrance() === 'unavailable') this.#review();
  }

  /** @internal */
  override isPortal(id: number): boolean {
    return this.state.id === id;
  }

  /** The action stays while the portal is closed, so that a player who tries it is told why. */
  override actions(): Action[] {
    const { actionsHidden, label } = this.state;
    return actionsHidden ? [] : [{ id: 'migrate', label, run: (actor) => this.activate(actor) }];
  }

  override view(): unknown {
    return { status: this.state.status, destination: this.state.destination };
  }

  override debug(): string {
    const { id, destination, farPortal, automatic, status, disabledFor } = this.state;
    const link = `${destination ?? 'nowhere'} #${farPortal ?? '?'} (${automatic ? 'automatic' : 'permanent'})`;
    const reasons = disabledFor.size > 0 ? `, disabled for ${[...disabledFor].join(', ')}` : '';
    return `#${id ?? '?'} to ${link}: ${status}${reasons}`;
  }

  #expectWorld(name: string | null): void {
    const names = worldNames(this.world.scene);
    if (name === null || names.includes(name)) return;
    throw new Error(`"${this.entity.prefab}" leads to "${name}", but the scene's worlds are: ${names.join(', ')}.`);
  }

  #hindrance(): Hindrance | undefined {
    const { destination, disabledFor } = this.state;
    if (!this.active || disabledFor.size > 0) return 'disabled';
    const far =
      destination === null || destination === this.world.name ? undefined : this.world.shard.info(destination);
    if (!far) return 'noDestination';
    if (!far.ready) return 'unavailable';
    return far.full ? 'full' : undefined;
  }

  #review(): void {
    const { state, entity, world } = this;
    // A prefab may set a portal up; what follows from that is worked out when it starts.
    if (entity.stage === 'wiring') return;
    if (state.automatic)
      state.destination ??= world.shard.worlds.find(({ name, ready }) => ready && name !== world.name)?.name ?? null;
    const hindrance = this.#hindrance();
    const status = hindrance === undefined ? 'active' : hindrance === 'full' ? 'full' : 'inactive';
    if (status === 'active' && !state.actionsHidden) entity.addTag('migrator');
    else entity.removeTag('migrator');
    if (status === state.status) return;
    state.status = status;
    entity.emit('migratorChanged', { status });
  }

  #receive(portal: Entity | null, traveller: Entity | null): void {
    if (portal !== this.entity || !traveller) return;
    portal.emit('migratorReceived', { traveller });
    announce(portal, 'migratorReceived', {});
  }
}

function explained(reason: Hindrance): Outcome<Hindrance> {
  return refuse(reason, EXPLANATIONS[reason]);
}
