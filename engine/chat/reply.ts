/** Why a command did nothing: a `reason` for code, and a `detail` for the player. */
export interface Refusal {
  ok: false;
  reason: string;
  detail?: string;
}

/** What a command answers: nothing, lines for the player who typed it, or an outcome. */
export type Reply = void | string | readonly string[] | { ok: true } | Refusal;

/** A command's refusal, with the sentence that the player is shown. */
export function refuse(reason: string, detail: string): Refusal {
  return { ok: false, reason, detail };
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'ok' in value && value.ok === false;
}
