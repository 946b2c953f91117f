import { nameKey } from '../../play/names.ts';
import { Outlook } from '../../play/outlook.ts';
import type { Input } from '../../play/view.ts';
import type { Farewell, Hello } from '../../play/wire/messages.ts';
import { Accounts, type Admission } from './accounts.ts';
import type { Client, ClientListener } from './client.ts';
import { FAREWELLS } from './farewells.ts';
import { Guest, type Shared } from './guest.ts';
import { type Log, messageOf, now, sparing } from './log.ts';
import type { Realm } from './realm.ts';

/** How long a character that has come through a portal stays online for its client to follow. */
const FOLLOW_SECONDS = 10;
/** The ticks between a player's frames: usually, and at most. */
const FRAME_TICKS = 2;
const SLOWEST_FRAME_TICKS = 15;
/** Once a tick has taken this long, frames wait for the next. So a crowd thins out the frames, and not the ticks. */
const BUSY_SECONDS = 0.022;

/** Joins clients to the seats of a realm. It alone says whose input a message is. */
export class Lobby implements ClientListener {
  readonly #realm: Realm;
  readonly #accounts: Accounts;
  readonly #log: Log;
  readonly #warn: Log['warn'];
  readonly #onError: (error: unknown) => void;
  /** Whoever has waited longest for a frame is first. */
  readonly #guests = new Map<Client, Guest>();
  readonly #staff = new Set<string>();
  /** Until when each arrival's seat is held. */
  readonly #expected = new Map<string, number>();

  constructor(realm: Realm, log: Log, onError: (error: unknown) => void) {
    this.#realm = realm;
    this.#accounts = new Accounts(realm.accounts);
    this.#log = log;
    this.#warn = sparing((fields, message) => log.warn(fields, message));
    this.#onError = onError;
  }

  get players(): number {
    return this.#guests.size;
  }

  /** Only a name that is claimed already can be staff, or the role would go to whoever typed it first. */
  async appoint(name: string): Promise<void> {
    if (await this.#accounts.isClaimed(name)) this.#staff.add(nameKey(name));
    else this.#warn({ event: 'staffUnclaimed', name }, 'Nobody has this name yet. Join with it, then restart.');
  }

  /** Holds the seat of a character that has come from another server, so that the game sees no leaving and joining. */
  expect(name: string): void {
    this.#expected.set(name, now() + FOLLOW_SECONDS);
  }

  /** One tick of the worlds, and then a frame for each player whose turn it is. */
  step(): void {
    const deadline = now() + BUSY_SECONDS;
    const { seats } = this.#realm;
    this.#realm.step();
    for (const [name, until] of this.#expected) {
      if (!this.#find(name) && now() < until) {
        if (!seats.has(name) && seats.character(name)?.active) this.#seat(name);
      } else {
        this.#expected.delete(name);
        if (!this.#find(name)) seats.leave(name);
      }
    }
    this.#sendFrames(deadline);
  }

  async onHello(client: Client, hello: Hello): Promise<void> {
    try {
      const answer = await this.#accounts.admit(hello);
      if ('reason' in answer) client.dismiss(answer);
      else if (!client.ended) this.#attempt(client, () => this.#welcome(client, answer, hello));
      else if (answer.isNew) await this.#accounts.release(answer.name);
    } catch (error) {
      this.#warn({ event: 'accountFailed', error: messageOf(error) }, 'A name cannot be checked or stored.');
      client.dismiss(FAREWELLS.unavailable);
    }
  }

  onMessage(client: Client, number: number, input?: Input): void {
    const guest = this.#guests.get(client);
    if (!guest) return;
    guest.heard = number;
    guest.ticksSinceHeard = 0;
    if (input) this.#realm.seats.send(guest.name, input);
  }

  onEnd(client: Client, farewell?: Farewell): void {
    const name = this.#guests.get(client)?.name;
    const fields = { player: name, address: client.address, reason: farewell?.reason };
    if (farewell && farewell !== FAREWELLS.stopping) this.#warn({ event: 'closed', ...fields }, farewell.message);
    if (name === undefined) return;
    this.#guests.delete(client);
    if (farewell === FAREWELLS.replaced) return;
    this.#log.info({ event: 'left', ...fields }, 'A player has left.');
    this.#attempt(client, () => this.#realm.seats.leave(name));
  }

  #sendFrames(deadline: number): void {
    const shared: Shared = { outlook: new Outlook(), changes: new Map() };
    const guests = [...this.#guests.values()];
    for (const guest of guests) {
      guest.ticksSinceHeard++;
      guest.ticksSinceFrame++;
    }
    for (const guest of guests) {
      if (guest.ticksSinceFrame < (now() < deadline ? FRAME_TICKS : SLOWEST_FRAME_TICKS)) return;
      if (this.#guests.delete(guest.client)) this.#guests.set(guest.client, guest);
      this.#attempt(guest.client, () => guest.update(this.#realm, shared));
    }
  }

  #welcome(client: Client, admission: Admission, { handedOver = false }: Hello): void {
    const { seats } = this.#realm;
    const name = seats.spell(admission.name);
    // A name whose account was deleted goes to whoever asks first, and its role must not.
    if (admission.isNew) this.#staff.delete(nameKey(name));
    // The token goes first: the name is theirs even if the game then fails to seat them.
    client.send({ type: 'welcome', name, token: admission.token });
    const former = this.#find(name);
    former?.client.dismiss(FAREWELLS.replaced);
    this.#guests.set(client, new Guest(client, name, handedOver));
    this.#seat(name);
    // A key that was held on the old connection will never be let go there.
    if (former && seats.view(name).own.locomotor?.heading) seats.send(name, { type: 'move', x: 0, y: 0 });
    this.#log.info({ event: 'joined', player: name, address: client.address }, 'A player has joined.');
  }

  #seat(name: string): void {
    this.#realm.seats.join(name, this.#staff.has(nameKey(name)) ? ['staff'] : []);
  }

  #find(name: string): Guest | undefined {
    for (const guest of this.#guests.values()) if (guest.name === name) return guest;
    return undefined;
  }

  /** What goes wrong for one player costs only that player's connection. */
  #attempt(client: Client, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#onError(error);
      client.dismiss(FAREWELLS.unavailable);
    }
  }
}
