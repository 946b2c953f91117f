import { joinSpans, plainText, type Span } from '../text/span.ts';
import { readAnsi } from './ansi.ts';
import { CHAT_LIMITS } from './limits.ts';
import type { Channel, ChatLine } from './message.ts';

/** Where local text goes: among the game's lines, or apart with news of the connection. */
export type LocalPanel = 'game' | 'network';

/** A line of a reader's history: one that was received, or one written locally to a panel. */
export interface HistoryLine {
  readonly channel: Channel | LocalPanel;
  readonly sender: string | null;
  readonly spans: readonly Span[];
}

/** Hears of a new line. `replaces` is the line that a local write has extended. */
export type HistoryListener = (line: HistoryLine, replaces?: HistoryLine) => void;

/** Whether the same speaker said the same thing within the last 20 lines. */
export function isRepeat(lines: readonly HistoryLine[], line: HistoryLine): boolean {
  const text = plainText(line.spans);
  return lines.slice(-CHAT_LIMITS.chatter).some((old) => old.sender === line.sender && plainText(old.spans) === text);
}

/** A new history, with one line more and no more than 100. */
export function append<Line>(lines: readonly Line[], line: Line): Line[] {
  const kept = lines.slice(1 - CHAT_LIMITS.history);
  kept.push(line);
  return kept;
}

/** The last 100 lines that one reader has seen. */
export class ChatHistory {
  #lines: readonly HistoryLine[] = [];
  #newest = 0;
  readonly #listeners = new Set<HistoryListener>();
  readonly #unfinished = new Map<LocalPanel, { line: HistoryLine; color: string | undefined }>();

  /** Oldest first. It is a new array after every change. */
  get lines(): readonly HistoryLine[] {
    return this.#lines;
  }

  /** Calls `listener` for each new line, until the function returned is called. */
  listen(listener: HistoryListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Takes in numbered lines and skips those already seen, so a whole log can be received again on rejoining. */
  receive(lines: readonly ChatLine[]): void {
    for (const line of lines) {
      if (line.number <= this.#newest) continue;
      this.#newest = line.number;
      this.#add(line);
    }
  }

  /** Starts a line that only this reader sees. It may hold ANSI colours. */
  writeLine(text: string, panel: LocalPanel = 'game'): void {
    this.#unfinished.delete(panel);
    this.write(text, panel);
  }

  /** Continues the panel's last local line, in the colour in which that ended. */
  write(text: string, panel: LocalPanel = 'game'): void {
    const open = this.#unfinished.get(panel);
    const old = open && this.#lines.includes(open.line) ? open.line : undefined;
    const { spans, color } = readAnsi(text, open?.color);
    const line = { channel: panel, sender: null, spans: joinSpans([...(old?.spans ?? []), ...spans]) };
    this.#unfinished.set(panel, { line, color });
    this.#add(line, old);
  }

  /** Forgets every line. Those already received stay known, unless `restart` says that numbering begins again. */
  clear({ restart = false } = {}): void {
    this.#lines = [];
    if (restart) this.#newest = 0;
  }

  #add(line: HistoryLine, replaces?: HistoryLine): void {
    this.#lines = replaces ? this.#lines.with(this.#lines.indexOf(replaces), line) : append(this.#lines, line);
    for (const listener of [...this.#listeners]) listener(line, replaces);
  }
}
