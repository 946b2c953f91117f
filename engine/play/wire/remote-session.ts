import { distance, type Point } from '../../core/maths.ts';
import type { Session } from '../session.ts';
import type { Input, View } from '../view.ts';
import { Allowance } from './allowance.ts';
import { Interpolation } from './interpolation.ts';
import { type Connection, type Identity, Line, type Platform } from './line.ts';
import { type Frame, nestsDeeper, WIRE_LIMITS } from './messages.ts';
import { Prediction } from './prediction.ts';
import { ViewDecoder } from './view-decoder.ts';

const TEND_SECONDS = 0.05;
const PING_SECONDS = 1;
/** About how many seconds a wrong prediction takes to fade, and how wrong it must be to be put right at once. */
const EASE_SECONDS = 0.1;
const LONGEST_EASE = 3;
/** What a message holds besides its input. */
const ENVELOPE_BYTES = 64;

const NO_ERROR: Point = { x: 0, y: 0 };

/** A player's session with a game on a server. Others are interpolated, and the player's own walk is predicted. */
export class RemoteSession implements Session {
  view: View = {
    player: '',
    status: 'away',
    world: '',
    tick: 0,
    paused: false,
    self: null,
    entities: [],
    own: {},
    events: [],
  };
  readonly #platform: Platform;
  readonly #line: Line;
  readonly #watchers = new Set<() => void>();
  readonly #interpolation = new Interpolation();
  /** Well inside the server's, since a network can bunch messages up. */
  readonly #allowance = new Allowance(WIRE_LIMITS.messagesPerSecond * 0.75, WIRE_LIMITS.burst / 4);
  #decoder = new ViewDecoder();
  #prediction = new Prediction();
  #waiting: Input[] = [];
  #held: Input | undefined;
  #number = 0;
  #pingAt = 0;
  #frameAt = 0;
  /** How far from its predicted place the player's own character is drawn, while a correction fades. */
  #error = NO_ERROR;
  #stopTending: (() => void) | undefined;

  /** @internal */
  constructor(url: string, platform: Platform) {
    this.#platform = platform;
    this.#line = new Line(url, platform, { onChange: () => this.#changed(), onFrame: (frame) => this.#take(frame) });
  }

  get connection(): Connection {
    return this.#line.connection;
  }

  /** The name as the server spells it, and the token that reclaims it. */
  get identity(): Identity {
    return this.#line.identity;
  }

  /** Connects, and stays connected until `close` or a refusal that is final. */
  join(identity: Identity): void {
    this.#line.join(identity);
    this.#stopTending ??= this.#platform.every(TEND_SECONDS, () => this.#tend());
  }

  /** Calls `watcher` after each new view and each change of the connection, until the returned function is called. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** While there is no connection an input lapses, except that a held direction is taken up again. */
  send(input: Input): void {
    if (input.type === 'move') this.#held = input;
    if (this.connection.status !== 'online') return;
    const bytes = new TextEncoder().encode(JSON.stringify(input)).length;
    if (bytes > WIRE_LIMITS.frameBytes - ENVELOPE_BYTES || nestsDeeper(input, WIRE_LIMITS.nesting - 1))
      throw new Error(`The input "${input.type}" is past a server's limits of 16 KiB and 16 levels. Send less in it.`);
    if (input.type === 'move' && this.#waiting.at(-1)?.type === 'move') this.#waiting.pop();
    this.#waiting.push(input);
    this.#flush();
  }

  advance(seconds: number): void {
    const kept = EASE_SECONDS / (EASE_SECONDS + Math.max(0, seconds));
    const error = { x: this.#error.x * kept, y: this.#error.y * kept };
    this.#error = distance(error, NO_ERROR) < 0.001 ? NO_ERROR : error;
    this.#frameAt = this.#platform.now();
  }

  positionOf(uid: string): Point | undefined {
    if (uid !== this.view.self) return this.#interpolation.positionOf(uid, this.#frameAt);
    const at = this.#ownPosition(this.#frameAt);
    return at && { x: at.x + this.#error.x, y: at.y + this.#error.y };
  }

  /** Leaves the game. */
  close(): void {
    this.#line.close();
  }

  #ownPosition(now: number): Point | undefined {
    return this.#prediction.position(now) ?? this.#interpolation.positionOf(this.view.self ?? '', now);
  }

  /** Runs a change to what is known, and keeps the player's character from jumping because of it. */
  #smoothly(change: (now: number) => void): void {
    const now = this.#platform.now();
    const before = this.#ownPosition(now);
    change(now);
    const after = this.#ownPosition(now);
    const error = before && after && { x: this.#error.x + before.x - after.x, y: this.#error.y + before.y - after.y };
    this.#error = error && distance(error, NO_ERROR) < LONGEST_EASE ? error : NO_ERROR;
  }

  #take(frame: Frame): void {
    this.#smoothly((now) => {
      this.view = this.#decoder.decode(frame);
      this.#interpolation.add(this.view, now);
      this.#prediction.correct(this.view, frame.heard);
    });
    for (const watcher of this.#watchers) watcher();
  }

  #changed(): void {
    const { status } = this.connection;
    this.#decoder = new ViewDecoder();
    this.#prediction = new Prediction();
    this.#waiting = [];
    if (status === 'online') {
      this.#post();
      if (this.#held) this.send(this.#held);
    } else if (status === 'closed') {
      this.#stopTending?.();
      this.#stopTending = this.#held = undefined;
    }
    for (const watcher of this.#watchers) watcher();
  }

  #tend(): void {
    this.#line.tend();
    if (this.connection.status !== 'online') return;
    this.#flush();
    if (this.#platform.now() >= this.#pingAt) this.#post();
  }

  #flush(): void {
    while (this.#waiting.length > 0 && this.#allowance.take(this.#platform.now())) this.#post(this.#waiting.shift());
  }

  /** Sends an input or, without one, a ping, whose answer keeps the prediction's clock true. */
  #post(input?: Input): void {
    const number = ++this.#number;
    this.#line.send(input ? { type: 'input', number, input } : { type: 'ping', number });
    this.#smoothly((now) => this.#prediction.sent(number, now, input));
    this.#pingAt = this.#platform.now() + PING_SECONDS;
  }
}
