import type { Goods } from '../components/items/goods.ts';
import { ConstructionSite } from '../components/portals/construction-site.ts';
import { Keyhole } from '../components/portals/keyhole.ts';
import { Portal } from '../components/portals/portal.ts';
import { SoundEmitter } from '../components/portals/sound-emitter.ts';
import { SpawnPoint } from '../components/spawning/spawn-point.ts';
import { WorldMigrator } from '../components/travel/world-migrator.ts';
import { Animator, StateGraph } from '../engine/behaviour/index.ts';
import { definePrefab, type Prefab, type World } from '../engine/index.ts';
import { portalGraph } from '../stategraphs/portal.ts';
import { type FactoryOptions, finish } from './options.ts';

/** What one portal is given when it is spawned. A finished portal inherits its site's. */
export interface PortalProps {
  /** The name of the world that it leads to. With one, it has a `WorldMigrator`. */
  destination?: string;
  /** Makes it the master spawn point. */
  spawnPoint?: boolean;
}

/** What `definePortal` takes. */
export type PortalOptions = FactoryOptions<PortalProps> & {
  /** The destination of those that are spawned without one. */
  destination?: string;
  /** Lengths in seconds of its clips, which are named after its states, where they differ from the usual. */
  clips?: Readonly<Record<string, number>>;
  /** With false it has no effect child. Otherwise that is the prefab `${id}-effect`. */
  effect?: boolean;
} & (
    | { kind?: 'plain' }
    | {
        kind: 'construction';
        plan: readonly Goods[];
        /** The portal that takes its place when it is complete. */
        becomes: Prefab<PortalProps>;
        /** Keeps what is still missing out of players' views. */
        secret?: boolean;
      }
    | {
        kind: 'finished';
        /** The ids of the characters that a key lets a player choose from. */
        characters?: readonly string[];
        /** Where a key does nothing. By default, in a world with the tag `underground`. */
        underground?(world: World): boolean;
      }
  );

/** Declares a portal. Its art is whatever the presentation gives to its id, by its state and clip. */
export function definePortal(id: string, options: PortalOptions = {}): Prefab<PortalProps> {
  const { kind = 'plain', clips, uses = [] } = options;
  const site = options.kind === 'construction' ? options : undefined;
  if (site && !(site.plan?.length > 0 && site.becomes)) {
    throw new Error(
      `"${id}" is under construction, so it needs a plan of at least one item, and a portal that it becomes.`,
    );
  }
  const effect =
    options.effect === false
      ? undefined
      : definePrefab(`${id}-effect`, (entity) => void entity.addTag('effect').add(Animator));
  const needed = [effect, site?.becomes, ...(site?.plan ?? []).map(({ item }) => item)].filter(
    (prefab) => prefab !== undefined,
  );

  return definePrefab<PortalProps>(
    id,
    (entity, props) => {
      const { destination = options.destination, spawnPoint } = props;
      entity.addTag('portal');
      Object.assign(entity.add(Portal), { kind, effect, becomes: site?.becomes });
      entity.add(SoundEmitter);
      entity.add(Animator).clips = { ...clips };
      entity.add(StateGraph).run(portalGraph);
      if (site) Object.assign(entity.add(ConstructionSite), { plan: site.plan, secret: site.secret ?? false });
      if (options.kind === 'finished') {
        const keyhole = entity.add(Keyhole);
        keyhole.characters = options.characters ?? keyhole.characters;
        keyhole.underground = options.underground ?? keyhole.underground;
      }
      if (destination !== undefined) entity.add(WorldMigrator, { destination, automatic: false });
      if (spawnPoint) entity.add(SpawnPoint, { master: true, doorstep: 1.5 });
      finish(entity, props, options);
    },
    { uses: [WorldMigrator, ...needed, ...uses] },
  );
}
