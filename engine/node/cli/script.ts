import * as z from 'zod/mini';
import { checkedInput } from '../../play/directives.ts';
import { tidyName } from '../../play/names.ts';
import type { Simulation } from '../../play/simulation.ts';
import type { Input } from '../../play/view.ts';
import { decodeText } from '../../text/decode-text.ts';
import { readInput } from './read-input.ts';

const EXAMPLE = '{"tick": 1, "player": "Ana", "input": {"type": "chat", "line": "Hello"}}';
const TICK = '"tick" must be a whole number, 0 or more';

const line = z.strictObject(
  {
    tick: z.int(TICK).check(z.gte(0, TICK)),
    player: z.string('"player" must be a name'),
    roles: z.optional(z.array(z.string('"roles" must hold text'), '"roles" must be a list')),
    input: z.optional(z.looseObject({ type: z.string('"input" needs a "type"') }, '"input" must be an object')),
  },
  'a line is an object with "tick", "player" and "input", and perhaps "roles"',
);

interface Cue {
  player: string;
  roles?: string[];
  input?: Input;
}

/** What players do, by the tick in which it takes effect. */
export type Script = ReadonlyMap<number, readonly Cue[]>;

/** Reads a JSON Lines file. Lines may come in any order of ticks, and empty ones are skipped. */
export async function readScript(path: string): Promise<Script> {
  const script = new Map<number, Cue[]>();
  for (const [at, text] of decodeText(await readInput(path, 100), path)
    .split('\n')
    .entries()) {
    if (text.trim() === '') continue;
    try {
      const { tick, ...cue } = parseLine(text.trim());
      const cues = script.get(Math.max(1, tick)) ?? [];
      script.set(Math.max(1, tick), cues);
      cues.push(cue);
    } catch (error) {
      throw new Error(`${path}, line ${at + 1}: ${(error as Error).message}`);
    }
  }
  if (script.size === 0) throw new Error(`${path} is empty. Write one object a line, such as ${EXAMPLE}`);
  return script;
}

function parseLine(text: string): Cue & { tick: number } {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Error(`this is not JSON. Write one object a line, such as ${EXAMPLE}`);
  }
  const { data, error } = line.safeParse(json);
  if (!data) throw new Error(`${error.issues[0]?.message}, as in ${EXAMPLE}`);
  return { ...data, player: tidyName(data.player), input: data.input && checkedInput(data.input) };
}

/** Gives a simulation the cues of its next tick. A player joins when mentioned. */
export function cueNextTick(script: Script, simulation: Simulation): void {
  for (const { player, roles, input } of script.get(simulation.tick + 1) ?? []) {
    if (roles || !simulation.seats.has(simulation.seats.spell(player))) simulation.join(player, { roles });
    if (input) simulation.send(player, input);
  }
}
