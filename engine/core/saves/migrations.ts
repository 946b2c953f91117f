import type { Scene } from '../scene.ts';
import type { Bundle, ComponentRecord, EntityRecord } from './records.ts';

/** Old names to new ones. `null` drops the thing. */
export type Renames = Readonly<Record<string, string | null>>;

/** One change to a game that older saves must follow. `fields` and `methods` go by the component's new id. */
export interface Migration {
  /** Dropping a prefab drops its entities. What they owned stays, with no owner. */
  prefabs?: Renames;
  components?: Renames;
  fields?: Readonly<Record<string, Renames>>;
  /** The methods that saved timers and listeners call. */
  methods?: Readonly<Record<string, Renames>>;
}

/** A bundle's entities after the scene's migrations that it has not had. The bundle itself stays as it is. */
export function migrate({ migrations: done, entities }: Bundle, { id, migrations = [] }: Scene): EntityRecord[] {
  if (done > migrations.length) throw new Error(`The save is from a newer version of "${id}". Update the game.`);
  return migrations
    .slice(done)
    .reduce((records, migration) => records.flatMap((record) => migrateEntity(record, migration)), entities);
}

function migrateEntity(record: EntityRecord, migration: Migration): EntityRecord[] {
  return renamed(record.prefab, migration.prefabs).map((prefab) => {
    const components = record.components.flatMap((component) => migrateComponent(component, migration));
    expectDistinct(
      components.map(({ id }) => id),
      `components of "${prefab}"`,
    );
    return {
      ...record,
      prefab,
      components,
      removed: record.removed?.flatMap((id) => renamed(id, migration.components)),
    };
  });
}

function migrateComponent(record: ComponentRecord, { components, fields, methods }: Migration): ComponentRecord[] {
  return renamed(record.id, components).map((id) => {
    const calls = <Call extends { method: string }>(list: Call[] | undefined): Call[] | undefined =>
      list?.flatMap((call) => renamed(call.method, methods?.[id]).map((method) => ({ ...call, method })));
    const state = Object.entries(record.state ?? {}).flatMap(([field, value]) =>
      renamed(field, fields?.[id]).map((name) => [name, value] as const),
    );
    expectDistinct(
      state.map(([name]) => name),
      `fields of "${id}"`,
    );
    return {
      ...record,
      id,
      state: Object.fromEntries(state),
      timers: calls(record.timers),
      listeners: calls(record.listeners),
    };
  });
}

/** Of two things with one name, one would be lost silently. */
function expectDistinct(names: readonly string[], what: string): void {
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined)
    throw new Error(`A migration gives two ${what} the name "${twice}". Drop one of them with null.`);
}

/** The new name in a list of one, or an empty list for something dropped. */
function renamed(name: string, renames: Renames | undefined): string[] {
  const next = renames && Object.hasOwn(renames, name) ? renames[name] : name;
  return typeof next === 'string' ? [next] : [];
}
