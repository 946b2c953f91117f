import { asCommand } from './expand.ts';
import { CHAT_LIMITS } from './limits.ts';

/** What one text field or tab remembers: its default command, and the lines that the arrow keys bring back. */
export class EditField {
  readonly defaultCommand: string | undefined;
  readonly #size: number;
  readonly #lines: string[] = [];
  /** How many lines back the player has gone. */
  #depth = 0;
  #draft = '';

  /** Without a default command, such as `/group` or `/tell Bo,`, plain text is left as it is. */
  constructor({
    defaultCommand,
    size = CHAT_LIMITS.recall,
  }: { defaultCommand?: string | undefined; size?: number } = {}) {
    if (defaultCommand !== undefined && !defaultCommand.startsWith('/')) {
      throw new Error(`The default command "${defaultCommand}" must start with a slash.`);
    }
    this.defaultCommand = defaultCommand;
    this.#size = size;
  }

  /** Remembers a typed line, and returns the line to send, if there is one. */
  enter(typed: string): string | undefined {
    const line = typed.trim();
    this.#depth = 0;
    if (line === '') return undefined;
    if (line !== this.#lines.at(-1)) this.#lines.push(line);
    if (this.#lines.length > this.#size) this.#lines.shift();
    const command = this.defaultCommand && asCommand(line, this.defaultCommand);
    return command === `${this.defaultCommand} ${line}` ? command : line;
  }

  /** The line before. `current` is what the field holds now, which comes back after the newest line. */
  older(current: string): string {
    if (this.#depth === 0) this.#draft = current;
    this.#depth = Math.min(this.#depth + 1, this.#lines.length);
    return this.#shown();
  }

  /** The line after. */
  newer(current: string): string {
    if (this.#depth === 0) return current;
    this.#depth--;
    return this.#shown();
  }

  #shown(): string {
    return this.#lines[this.#lines.length - this.#depth] ?? this.#draft;
  }
}
