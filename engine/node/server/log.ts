import { pino } from 'pino';
import { Allowance } from '../../play/wire/allowance.ts';

/** Where a server reports. A pino logger is one. */
export type Log = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;

/** Seconds on a clock that never goes back. */
export const now = (): number => performance.now() / 1000;

/** One JSON object a line, on standard output. */
export function jsonLog(): Log {
  const formatters = { level: (level: string) => ({ level }) };
  return pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters }, process.stdout);
}

/** For what a client or a broken hook can cause without end. The next line that passes counts those left out. */
export function sparing(write: Log['warn']): Log['warn'] {
  const allowance = new Allowance(1, 30);
  let skipped = 0;
  return (fields, message) => {
    if (allowance.take(now())) {
      write(skipped > 0 ? { ...fields, skipped } : fields, message);
      skipped = 0;
    } else {
      skipped++;
    }
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
