import type { Argument } from './arguments.ts';
import { type Refusal, type Reply, refuse } from './reply.ts';

/** A command's arguments by name, in the order in which they are typed. */
export type Arguments = Record<string, Argument<unknown>>;
type Values<Args extends Arguments> = { [Key in keyof Args]: Args[Key] extends Argument<infer Value> ? Value : never };

/** A slash command as its author writes it. `Actor` is whatever stands for the player in the game. */
export interface CommandDefinition<Actor, Args extends Arguments> {
  /** One word, without the slash. */
  name: string;
  synonyms?: readonly string[];
  help: string;
  /** The heading under which help lists it. */
  topic?: string;
  args?: Args;
  /** Only a player with this role may use it, or sees it in help. */
  role?: string;
  /** False where the game cannot serve the command, which then counts as unbound. */
  when?(actor: Actor): boolean;
  /** Leaves `%t` in the arguments, for a command that stores a line for later. */
  verbatim?: boolean;
  run(actor: Actor, args: Values<Args>): Reply;
}

/** A slash command, ready for a table. */
export interface Command<Actor> extends Omit<CommandDefinition<Actor, Arguments>, 'args' | 'run'> {
  readonly synonyms: readonly string[];
  /** The arguments as help shows them. */
  readonly usage: string;
  /** Reads the arguments from `text` and runs. `typed` is the name by which an error calls the command. */
  invoke(actor: Actor, typed: string, text: string, names: readonly string[]): Reply;
}

/** Declares a slash command with typed arguments and help. */
export function defineCommand<Actor, Args extends Arguments = Record<never, never>>(
  definition: CommandDefinition<Actor, Args>,
): Command<Actor> {
  const { args = {}, run, synonyms = [], ...rest } = definition;
  checkNames([rest.name, ...synonyms]);
  const list = Object.entries<Argument<unknown>>(args);
  const usage = list
    .map(([key, { hint = key, optional, comma }], at) => {
      return (optional ? `[${hint}]` : `<${hint}>`) + (comma && at < list.length - 1 ? ',' : '');
    })
    .join(' ');

  function invoke(actor: Actor, typed: string, text: string, names: readonly string[]): Reply {
    const misuse = (problem: string): Refusal => refuse('usage', `${problem} Usage: /${typed} ${usage}`.trim());
    const values: Record<string, unknown> = {};
    let left = text;
    for (const [key, argument] of list) {
      if (left === '' && argument.optional) continue;
      const parsed = left === '' ? undefined : argument.read(left, names);
      if (parsed && 'problem' in parsed) return misuse(parsed.problem);
      if (!parsed || parsed.value === '') return misuse(`The ${key} is missing.`);
      values[key] = parsed.value;
      left = parsed.rest;
    }
    return left === '' ? run(actor, values as Values<Args>) : misuse(`"${left}" was not expected.`);
  }
  return { ...rest, synonyms, usage, invoke };
}

export function checkNames(names: readonly string[]): void {
  const bad = names.find((name) => !/^[^\s/,]+$/.test(name));
  if (bad !== undefined) throw new Error(`"${bad}" cannot name a command. Use one word, without the slash.`);
}
