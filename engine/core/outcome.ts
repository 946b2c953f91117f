/** Why something that gameplay may refuse did not happen. `detail` is a sentence for the player. */
export interface Refusal<Reason extends string = string> {
  readonly ok: false;
  readonly reason: Reason;
  readonly detail?: string;
}

/** The result of something that gameplay may refuse. */
export type Outcome<Reason extends string = string> = { readonly ok: true } | Refusal<Reason>;

/** The outcome of something that worked. */
export const OK: { readonly ok: true } = Object.freeze({ ok: true });

/** The outcome of something that was refused. */
export function refuse<const Reason extends string>(reason: Reason, detail?: string): Refusal<Reason> {
  return detail === undefined ? { ok: false, reason } : { ok: false, reason, detail };
}
