import type { KV } from '@nats-io/kv';
import type { AccountShelf } from '../server/accounts.ts';
import { isConflict, type Link } from './link.ts';

/** Keeps accounts in a bucket that all shards share. Those who have played here can come back while NATS is away. */
export function natsAccounts(link: Link, bucket: KV): AccountShelf {
  const seen = new Map<string, string>();
  return {
    async read(key) {
      try {
        link.check();
        const entry = await bucket.get(key);
        if (entry?.operation === 'PUT') seen.set(key, entry.string());
        else seen.delete(key);
      } catch (error) {
        if (!seen.has(key)) throw error;
      }
      return seen.get(key);
    },
    async create(key, text) {
      try {
        await bucket.create(key, text);
        seen.set(key, text);
        return true;
      } catch (error) {
        if (isConflict(error)) return false;
        throw error;
      }
    },
    async remove(key) {
      seen.delete(key);
      await bucket.delete(key);
    },
  };
}
