import * as z from 'zod/mini';
import type { EntityView, Notice } from '../view.ts';
import type { Patch } from './patch.ts';

// Both ends of the wire keep time in ticks.
export { TICKS_PER_SECOND } from '../../core/time.ts';

/** Changes whenever a client and a server of different releases would misread each other. */
export const PROTOCOL_VERSION = 1;

/** What every server allows one connection. A client keeps within it, and one that does not is closed. */
export const WIRE_LIMITS = {
  frameBytes: 16_384,
  nesting: 16,
  messagesPerSecond: 60,
  burst: 240,
} as const;

/** Positions cross the wire as whole numbers of this part of a unit. */
export const STEPS_PER_UNIT = 100;
export const toSteps = (units: number): number => Math.round(units * STEPS_PER_UNIT) || 0;

const count = z.int().check(z.gte(0));

/** `handedOver`: another server has sent this client here, perhaps ahead of its character. */
const hello = z.strictObject({
  type: z.literal('hello'),
  version: z.literal(PROTOCOL_VERSION),
  name: z.string(),
  token: z.optional(z.string().check(z.maxLength(128))),
  handedOver: z.optional(z.boolean()),
});

/** A client numbers its inputs and pings in one series, and each frame says how far the server has come. */
const clientMessage = z.discriminatedUnion('type', [
  hello,
  z.strictObject({ type: z.literal('input'), number: count, input: z.looseObject({ type: z.string() }) }),
  z.strictObject({ type: z.literal('ping'), number: count }),
]);

const patch = z.custom<Patch>();
const entity = z.custom<EntityView>((value) => typeof (value as EntityView | null)?.uid === 'string');
const notice = z.custom<Notice>((value) => typeof (value as Notice | null)?.number === 'number');

/** What has changed in a player's view since the last frame. The first frame of a connection changes a blank view. */
const frame = z.object({
  type: z.literal('frame'),
  tick: count,
  /** The number of the client's last message that has taken effect, and for how many ticks it has. */
  heard: z.tuple([count, count]),
  /** All but the tick, the entities and the events. */
  rest: z.optional(patch),
  /**
   * What has become of the old list of entities, in order: a count of some that are as they were, null for one that
   * has gone, or how many steps one has moved east and south, and how its parts have changed.
   */
  changed: z.optional(z.array(z.union([z.tuple([z.number(), z.number(), z.optional(patch)]), count, z.null()]))),
  /** Newcomers, each with its place in the new list. */
  came: z.optional(z.array(z.tuple([count, entity]))),
  events: z.optional(z.array(notice)),
});

const serverMessage = z.discriminatedUnion('type', [
  frame,
  z.object({ type: z.literal('welcome'), name: z.string(), token: z.string() }),
  z.object({ type: z.literal('handOver'), url: z.string().check(z.regex(/^wss?:\/\//)) }),
  // Its shape is the same in every version, so that any client can be told that it is out of date.
  z.object({ type: z.literal('bye'), reason: z.string(), message: z.string(), retry: z.boolean() }),
]);

export type Hello = z.infer<typeof hello>;
export type Frame = z.infer<typeof frame>;
export type ClientMessage = z.infer<typeof clientMessage>;
export type ServerMessage = z.infer<typeof serverMessage>;

/** Why a server ends a connection: a word for programs, a line for the player, and whether trying again may help. */
export type Farewell = Omit<Extract<ServerMessage, { type: 'bye' }>, 'type'>;

/** Reads what a client sent, or says why the client must go. */
export function readClientMessage(text: string): ClientMessage | Farewell {
  const refusal = (message: string): Farewell => ({ reason: 'badMessage', message, retry: false });
  const data = parse(text) as { type?: unknown; version?: unknown } | null | undefined;
  if (data === undefined) return refusal('A message must be JSON text.');
  if (nestsDeeper(data, WIRE_LIMITS.nesting)) return refusal(`A message may nest ${WIRE_LIMITS.nesting} levels deep.`);
  if (data?.type === 'hello' && typeof data.version === 'number' && data.version !== PROTOCOL_VERSION) {
    const remedy = data.version < PROTOCOL_VERSION ? 'Reload the page.' : 'The server needs an update.';
    const message = `This game speaks protocol ${data.version}, and the server ${PROTOCOL_VERSION}. ${remedy}`;
    return { reason: 'version', message, retry: false };
  }
  return clientMessage.safeParse(data).data ?? refusal('The message is not a well-formed hello, input or ping.');
}

/** Reads what a server sent. It is undefined for anything that is not of this protocol. */
export function readServerMessage(text: string): ServerMessage | undefined {
  return serverMessage.safeParse(parse(text)).data;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeper(inner, levels - 1));
}
