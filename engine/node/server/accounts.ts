import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import * as z from 'zod/mini';
import { nameKey, tidyName } from '../../play/names.ts';
import { Allowance } from '../../play/wire/allowance.ts';
import type { Identity } from '../../play/wire/line.ts';
import type { Farewell } from '../../play/wire/messages.ts';
import { FAREWELLS } from './farewells.ts';
import { messageOf, now } from './log.ts';

/** Keeps one small text for each claimed name. */
export interface AccountShelf {
  read(key: string): Promise<string | undefined>;
  /** Stores the text durably, unless the key is taken. */
  create(key: string, text: string): Promise<boolean>;
  remove(key: string): Promise<void>;
}

const account = z.object({ version: z.literal(1), name: z.string(), tokenHash: z.string().check(z.length(64)) });

/** A token is 256 random bits, so a fast hash with no salt hides it. */
const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The same for all spellings of a name, and safe as a file's name or a NATS key. */
const accountKey = (name: string): string => sha256(nameKey(name)).slice(0, 32);

/** A player who has shown that a name is theirs. */
export interface Admission {
  name: string;
  token: string;
  isNew: boolean;
}

/** Gives each name to the first who asks for it, and from then on only to the holder of its token. */
export class Accounts {
  readonly #shelf: AccountShelf;
  /** Every name costs a character in each save from then on. */
  readonly #newNames = new Allowance(1, 500);

  constructor(shelf: AccountShelf) {
    this.#shelf = shelf;
  }

  /** Rejects when the shelf is out of reach or the account is damaged. */
  async admit({ name: typed, token }: Identity): Promise<Admission | Farewell> {
    let name: string;
    try {
      name = tidyName(typed);
    } catch (error) {
      return { reason: 'badName', message: messageOf(error), retry: false };
    }
    const key = accountKey(name);
    const text = await this.#shelf.read(key);
    if (text === undefined) return this.#claim(key, name);
    const known = readAccount(text, key);
    const matches = token !== undefined && timingSafeEqual(Buffer.from(sha256(token)), Buffer.from(known.tokenHash));
    return matches ? { name: known.name, token, isNew: false } : FAREWELLS.nameTaken;
  }

  async isClaimed(name: string): Promise<boolean> {
    return (await this.#shelf.read(accountKey(name))) !== undefined;
  }

  /** Frees a new name whose token never reached its player. */
  release(name: string): Promise<void> {
    return this.#shelf.remove(accountKey(name));
  }

  async #claim(key: string, name: string): Promise<Admission | Farewell> {
    if (!this.#newNames.take(now())) return FAREWELLS.full;
    const token = randomBytes(32).toString('base64url');
    const created = await this.#shelf.create(key, JSON.stringify({ version: 1, name, tokenHash: sha256(token) }));
    return created ? { name, token, isNew: true } : FAREWELLS.nameTaken;
  }
}

function readAccount(text: string, key: string): z.infer<typeof account> {
  try {
    return account.parse(JSON.parse(text.trim()));
  } catch {
    throw new Error(`The account ${key} is damaged or of a later version. Restore it, or delete it to free its name.`);
  }
}
