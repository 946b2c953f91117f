import {
  type Arguments,
  type Command,
  type CommandDefinition,
  defineCommand as define,
} from '../../engine/chat/command.ts';
import type { Entity } from '../../engine/index.ts';

/** Declares a slash command. List it in a component's `static readonly commands`, and players with that component have it. */
export function defineCommand<Args extends Arguments = Record<never, never>>(
  definition: CommandDefinition<Entity, Args>,
): Command<Entity> {
  return define(definition);
}

/** A `defineCommand` that fills in the heading under which help lists the command. */
export function topic(heading: string): typeof defineCommand {
  return (definition) => define({ topic: heading, ...definition });
}
