import type { Entity } from '../core/entity.ts';
import { type Outcome, refuse } from '../core/outcome.ts';
import { notify } from './notices.ts';
import type { Input } from './view.ts';

declare module '../core/events.ts' {
  interface Events {
    /** One of this player's inputs had no effect. */
    inputRefused: { input: string; reason: string; detail?: string };
  }
}

/** A validator of any library that follows Standard Schema, such as zod or valibot. It must not be asynchronous. */
export interface Schema<Value> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** One type of input. List it in a component's `static readonly inputs`, and players with that component can send it. */
export interface InputHandler {
  readonly type: string;
  /** @internal */
  readonly handle: (player: Entity, input: Input) => Outcome | void;
}

interface Validation<Value> {
  value: Value;
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[];
}

/** Declares a type of input. `schema` checks its fields besides `type`; a refusal reaches the player as a notice. */
export function defineInput<Fields>(
  type: string,
  schema: Schema<Fields>,
  handle: (player: Entity, input: Fields) => Outcome | void,
): InputHandler;
/** Declares a type of input that has no fields. */
export function defineInput(type: string, handle: (player: Entity) => Outcome | void): InputHandler;
export function defineInput<Fields>(
  type: string,
  schema: Schema<Fields> | ((player: Entity) => Outcome | void),
  handle?: (player: Entity, input: Fields) => Outcome | void,
): InputHandler {
  if (!('~standard' in schema)) return { type, handle: (player) => schema(player) };
  return {
    type,
    handle(player, { type: _, ...fields }) {
      const result = schema['~standard'].validate(fields) as Validation<Fields>;
      if (result instanceof Promise)
        throw new Error(`The schema of the input "${type}" is asynchronous. Use a plain one.`);
      const [issue] = result.issues ?? [];
      if (!issue) return handle?.(player, result.value);
      const field = issue.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
      return refuse('badInput', (field ? `${field}: ${issue.message}` : issue.message).slice(0, 200));
    },
  };
}

/** Hands an input to the first of the player's active components that takes its type. */
export function applyInput(player: Entity, input: Input): void {
  const outcome = dispatch(player, input);
  if (!outcome || outcome.ok) return;
  const { reason, detail } = outcome;
  const refusal = { input: input.type.slice(0, 60), reason, ...(detail === undefined ? {} : { detail }) };
  player.emit('inputRefused', refusal);
  notify(player, 'refused', refusal);
}

function dispatch(player: Entity, input: Input): Outcome | void {
  for (const component of player.components) {
    const { inputs } = component.constructor as { inputs?: readonly InputHandler[] };
    const handler = component.active ? inputs?.find(({ type }) => type === input.type) : undefined;
    if (handler) return handler.handle(player, input);
  }
  return refuse('unknownInput');
}
