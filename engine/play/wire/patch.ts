/** How one piece of plain data becomes another. */
export type Patch =
  /** The new value. */
  | (string | number | boolean | null)
  | [value: unknown]
  /** The key is gone. */
  | []
  /** A list has lost its first items and gained some at its end, as a log does. */
  | [dropped: number, added: unknown[]]
  /** Some keys of a record, or some places of a list, have changed. */
  | { [key: string]: Patch };

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** What turns `before` into `after`, or undefined when they are alike. Parts that they share are not looked into. */
export function diff(before: unknown, after: unknown): Patch | undefined {
  if (before === after) return undefined;
  if (!isObject(after)) return (after ?? null) as Patch;
  if (!isObject(before) || Array.isArray(before) !== Array.isArray(after)) return [after];
  return Array.isArray(before) && Array.isArray(after) ? diffLists(before, after) : diffFields(before, after);
}

/** Gives the patched value. `before` stays as it is, and shares all that has not changed. */
export function applyPatch(before: unknown, patch: Patch): unknown {
  if (!isObject(patch)) return patch;
  if (Array.isArray(patch)) return patch.length === 2 ? [...(before as []).slice(patch[0]), ...patch[1]] : patch[0];
  const fields = new Map(Object.entries(before as Fields));
  for (const [key, change] of Object.entries(patch)) {
    if (Array.isArray(change) && change.length === 0) fields.delete(key);
    else fields.set(key, applyPatch(fields.get(key), change));
  }
  return Array.isArray(before) ? [...fields.values()] : Object.fromEntries(fields);
}

function diffFields(before: Fields, after: Fields): Patch | undefined {
  let changes: [string, Patch][] | undefined;
  for (const key in after) {
    const change = after[key] === undefined ? undefined : diff(own(before, key), after[key]);
    if (change !== undefined) changes = add(changes, key, change);
  }
  for (const key in before)
    if (before[key] !== undefined && own(after, key) === undefined) changes = add(changes, key, []);
  return changes && Object.fromEntries(changes);
}

function diffLists(before: unknown[], after: unknown[]): Patch | undefined {
  const fewest = Math.max(0, before.length - after.length);
  for (let dropped = fewest; dropped <= before.length / 2; dropped++) {
    const kept = before.length - dropped;
    let alike = 0;
    while (alike < kept && isSame(before[dropped + alike], after[alike])) alike++;
    if (alike === kept) return dropped === 0 && kept === after.length ? undefined : [dropped, after.slice(kept)];
  }
  if (before.length !== after.length) return [after];
  let changes: [string, Patch][] | undefined;
  for (const [at, item] of after.entries()) {
    const change = diff(before[at], item);
    if (change !== undefined) changes = add(changes, String(at), change);
  }
  return changes && Object.fromEntries(changes);
}

/** Unlike `diff`, it stops at the first difference. */
function isSame(before: unknown, after: unknown): boolean {
  if (before === after) return true;
  if (!isObject(before) || !isObject(after) || Array.isArray(before) !== Array.isArray(after)) return false;
  for (const key in after) if (!isSame(own(before, key), after[key])) return false;
  for (const key in before) if (before[key] !== undefined && !Object.hasOwn(after, key)) return false;
  return true;
}

function own(fields: Fields, key: string): unknown {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/** Most records have not changed, so the list is made only for the first change. */
function add(changes: [string, Patch][] = [], key: string, change: Patch): [string, Patch][] {
  changes.push([key, change]);
  return changes;
}
