import { seal, unseal } from '../core/saves/envelope.ts';
import type { Scene } from '../core/scene.ts';
import type { World } from '../core/world.ts';
import { compareEditions } from './noticeboard.ts';
import type { Bus, Content, Message, SaveResult, Store } from './protocol.ts';
import { HEARTBEAT_TICKS } from './registry.ts';
import { SHARD_FORMAT, type ShardProgress, type ShardRecord } from './shard-record.ts';
import { type ShardOrigin, ShardState } from './shard-state.ts';

const AUTOSAVE_TICKS = 150;
const RETRY_TICKS = 15;

/** Opens the text that a shard gave its store. */
export function readShardSave(scene: Scene, text: string): ShardRecord {
  return unseal<ShardRecord>(SHARD_FORMAT, text, scene.id).body;
}

/**
 * Runs one shard's side of the protocol. It does no input or output of its own, so the same code serves a test, a
 * browser and a server: the host calls `receive`, `saved` and `step`, and it calls the bus and the store.
 */
export class ShardRunner {
  readonly state: ShardState;
  readonly #bus: Bus;
  readonly #store: Store;
  readonly #now: Omit<ShardProgress, 'mail' | 'sightings' | 'signals'>;

  /** `revision` is that of the stored save from which `origin.record` came. */
  constructor(origin: ShardOrigin, bus: Bus, store: Store, revision = 0) {
    this.state = new ShardState(origin);
    this.#bus = bus;
    this.#store = store;
    const fresh = { status: 'claiming', clock: 0, revision, saving: false, saveAt: 0, retryAt: 0, said: '' } as const;
    this.#now = origin.progress ?? { ...fresh, inbox: [] };
    if (origin.progress) {
      this.state.post.signals = origin.progress.signals;
    } else {
      this.state.incarnation++;
      this.state.master?.takeOffice(this.state.incarnation);
    }
  }

  get world(): World {
    return this.state.world;
  }

  /** A halted shard has lost its save to another copy. Drop it, and start again from the store if it is still wanted. */
  get status(): ShardProgress['status'] {
    return this.#now.status;
  }

  get saving(): boolean {
    return this.#now.saving;
  }

  /** What it would give its store now. */
  text(): string {
    return seal(SHARD_FORMAT, this.world.scene.id, this.state.record());
  }

  progress(): ShardProgress {
    const { post, registry } = this.state;
    return {
      ...this.#now,
      signals: post.signals,
      mail: post.pick(({ progress }) => progress),
      sightings: [...registry.sightings],
    };
  }

  /** Takes a message, to be read at the start of the next tick. */
  receive(message: Message): void {
    if (this.#now.status === 'running' && this.state.post.mail.has(message.from)) this.#now.inbox.push(message);
  }

  /** Has it save at the end of the next tick. */
  saveSoon(): void {
    this.#now.saveAt = 0;
  }

  /** Saves between two ticks, as a server does when it starts and stops. No other save may be on its way. */
  saveNow(): void {
    this.#now.saveAt = this.#now.retryAt = 0;
    this.flush();
  }

  /** Takes the store's answer to the last save. */
  saved(result: SaveResult): void {
    const now = this.#now;
    now.saving = false;
    if (result.ok) {
      now.revision = result.revision;
      now.status = 'running';
      for (const mail of this.state.post.mail.values()) mail.endSave();
    } else if (result.reason === 'conflict') {
      now.status = 'halted';
    } else {
      now.saveAt = 0;
      now.retryAt = now.clock + RETRY_TICKS;
    }
  }

  /** One tick: messages, then the world with its inputs, then departures, a save if one is due, and what is safe to send. */
  step(applyInputs: () => void): void {
    this.#now.clock++;
    if (this.#now.status === 'running') {
      this.world.guard.run(() => {
        this.readInbox();
        this.world.phases.step(applyInputs);
        this.state.endTick();
      });
    }
    this.flush();
  }

  readInbox(): void {
    const { world, post, registry } = this.state;
    for (const letter of post.local.splice(0)) world.attempt(() => this.state.read(letter, world.name));
    for (const message of this.#now.inbox.splice(0)) world.attempt(() => this.#read(message));
    registry.expire(this.#now.clock);
  }

  /** Saves if that is due, and sends what may be sent. */
  flush(): void {
    const { status, clock } = this.#now;
    if (status === 'halted') return;
    this.#saveIfDue();
    if (status !== 'running') return;
    const { post } = this.state;
    this.#beat();
    for (const [to, content] of post.signals.splice(0)) this.#send(to, content);
    for (const [to, mail] of post.mail) mail.flush(clock, (content) => this.#send(to, content));
  }

  #read({ from, incarnation, content }: Message): void {
    const { post, registry, board, master } = this.state;
    const mail = post.mail.get(from);
    if (!mail || incarnation < (registry.sightings.get(from)?.incarnation ?? 0)) return;
    switch (content.type) {
      case 'letter':
        if (mail.open(content.number)) this.state.read(content.letter, from);
        return;
      case 'receipt':
        return mail.takeReceipt(content.number);
      case 'signal':
        return this.state.emit(content.name, content.data);
      case 'bulletin':
        return board.pin(content.bulletin);
      case 'heartbeat': {
        const { bulletin } = board;
        if (master && compareEditions(content.edition, bulletin.edition) < 0)
          post.signals.push([from, { type: 'bulletin', bulletin }]);
        return registry.hear(from, {
          incarnation,
          beat: content.beat,
          players: content.players,
          heardAt: this.#now.clock,
        });
      }
    }
  }

  #saveIfDue(): void {
    const now = this.#now;
    const { post } = this.state;
    if (now.saving || now.clock < now.retryAt) return;
    const mails = [...post.mail.values()];
    if (now.clock < now.saveAt && !mails.some(({ needsSave }) => needsSave)) return;
    now.saveAt = now.clock + AUTOSAVE_TICKS;
    now.saving = true;
    for (const mail of mails) mail.beginSave();
    try {
      this.#store.save(now.revision, () => this.text());
    } catch (error) {
      this.saved({ ok: false, reason: 'failed' });
      throw error;
    }
  }

  #beat(): void {
    const { post, board, master, world } = this.state;
    if (post.mail.size === 0) return;
    const { bulletin } = board;
    const { edition } = bulletin;
    const players = world.players.length;
    const news = `${edition[0]},${edition[1]}/${players}`;
    if (news === this.#now.said && this.#now.clock % HEARTBEAT_TICKS !== 0) return;
    const republished = master && !this.#now.said.startsWith(`${edition}/`);
    this.#now.said = news;
    for (const to of post.mail.keys()) {
      this.#send(to, { type: 'heartbeat', beat: this.#now.clock, players, edition });
      if (republished) this.#send(to, { type: 'bulletin', bulletin });
    }
  }

  #send(to: string, content: Content): void {
    this.#bus.send({ from: this.world.name, to, incarnation: this.state.incarnation, content });
  }
}
