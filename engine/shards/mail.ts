import type { Content, Letter } from './protocol.ts';

const RESEND_TICKS = 15;
/** How many unanswered letters are sent at a time. */
const WINDOW = 32;

/** What a save holds of the mail with one other shard. However many letters pass, only the unanswered ones stay. */
export interface Correspondence {
  /** How many letters have been written. The outbox holds the last of them. */
  written: number;
  outbox: Letter[];
  /** How many letters have been acted on. This one number is the record of every outcome. */
  read: number;
}

/** What a crash may lose. */
export interface MailProgress {
  /** `written` and `read` in the last save known to be stored, and in the one on its way. */
  safe: [written: number, read: number];
  saving: [written: number, read: number];
  sent: number;
  resendAt: number;
  owesReceipt: boolean;
}

/** Letters to and from one other shard: each is acted on exactly once and in order, through any crash. */
export class Mail {
  readonly kept: Correspondence;
  readonly progress: MailProgress;

  constructor(kept: Correspondence = { written: 0, outbox: [], read: 0 }, progress?: MailProgress) {
    const { written, read } = kept;
    this.kept = kept;
    this.progress = progress ?? {
      safe: [written, read],
      saving: [written, read],
      sent: 0,
      resendAt: 0,
      owesReceipt: false,
    };
  }

  /** The number of the outbox's first letter. */
  get first(): number {
    return this.kept.written - this.kept.outbox.length + 1;
  }

  get needsSave(): boolean {
    const [written, read] = this.progress.safe;
    return this.kept.written > written || this.kept.read > read;
  }

  write(letter: Letter): void {
    this.kept.outbox.push(letter);
    this.kept.written++;
  }

  /** Whether to act on a letter that has come. A repeat gets the same receipt; an early one will be sent again. */
  open(number: number): boolean {
    if (number <= this.kept.read) this.progress.owesReceipt = true;
    if (number !== this.kept.read + 1) return false;
    this.kept.read = number;
    return true;
  }

  /** Clears the letters that a receipt covers. Nothing else ever does, least of all a timeout. */
  takeReceipt(number: number): void {
    this.kept.outbox.splice(0, Math.max(0, number - this.first + 1));
  }

  beginSave(): void {
    this.progress.saving = [this.kept.written, this.kept.read];
  }

  endSave(): void {
    const { progress } = this;
    if (progress.saving[1] > progress.safe[1]) progress.owesReceipt = true;
    progress.safe = progress.saving;
  }

  /** Save before sending: after a crash the traveller must not be both here and there. */
  lastSendable(): number {
    return this.progress.safe[0];
  }

  /** Save before answering: after a crash the traveller must not be neither here nor there. */
  lastAnswerable(): number {
    return this.progress.safe[1];
  }

  /** Sends whatever is due at this tick. */
  flush(now: number, send: (content: Content) => void): void {
    const { progress, first } = this;
    if (progress.owesReceipt) send({ type: 'receipt', number: this.lastAnswerable() });
    progress.owesReceipt = false;

    if (now >= progress.resendAt) progress.sent = 0;
    const last = Math.min(this.lastSendable(), first + WINDOW - 1);
    for (let number = Math.max(first, progress.sent + 1); number <= last; number++) {
      if (number === first) progress.resendAt = now + RESEND_TICKS;
      send({ type: 'letter', number, letter: this.kept.outbox[number - first] as Letter });
      progress.sent = number;
    }
  }
}
