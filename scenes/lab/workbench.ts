import { skarn } from 'runegate/language';
import * as z from 'zod/mini';
import { draftShape, toDraft } from './draft.ts';

export const STORAGE_KEY = 'runegate-lab';

const SAMPLE =
  'The gate opens at dawn, and it will not wait for you. Bring three stones and a light.\n' +
  'If you meet the heron on the road, be kind: she is the only one of us who came back.';

const workbenchShape = z.object({
  version: z.literal(1),
  draft: draftShape,
  text: z.string(),
  percent: z.number().check(z.gte(0), z.lte(100)),
  automatic: z.boolean(),
  formatted: z.boolean(),
});

/** All that the lab remembers between visits. */
export type Workbench = z.infer<typeof workbenchShape>;

/** The last visit's workbench, or a fresh one. A stored one that cannot be read is set aside, never overwritten. */
export function loadWorkbench(report: (problem: string) => void): Workbench {
  let stored: string | null = null;
  try {
    stored = localStorage.getItem(STORAGE_KEY);
    if (stored !== null) return workbenchShape.parse(JSON.parse(stored));
  } catch {
    if (stored !== null && store(`${STORAGE_KEY}-unreadable`, stored)) {
      report(`Your last draft could not be read. It is kept in local storage as "${STORAGE_KEY}-unreadable".`);
    }
  }
  return { version: 1, draft: toDraft(skarn), text: SAMPLE, percent: 40, automatic: true, formatted: true };
}

/** False when the browser has no room for it, or allows no storage. */
export function saveWorkbench(workbench: Workbench): boolean {
  return store(STORAGE_KEY, JSON.stringify(workbench));
}

function store(key: string, value: string): boolean {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
