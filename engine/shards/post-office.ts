import { type Correspondence, Mail, type MailProgress } from './mail.ts';
import type { Content, Letter } from './protocol.ts';

/** All that one shard has to say to the others, and to itself. */
export class PostOffice {
  /** By the other shard's name. */
  readonly mail = new Map<string, Mail>();
  /** Letters to this same world, which need no save. They are read at the start of the next tick. */
  local: Letter[];
  /** Best-effort messages, which go out at the end of the tick. */
  signals: [to: string, content: Content][] = [];
  readonly #name: string;

  constructor(
    name: string,
    names: readonly string[],
    kept: { mail: Record<string, Correspondence>; local: Letter[] } | undefined,
    progress: Record<string, MailProgress> | undefined,
  ) {
    this.#name = name;
    this.local = kept?.local ?? [];
    for (const other of names) if (other !== name) this.mail.set(other, new Mail(kept?.mail[other], progress?.[other]));
    const lost = Object.entries(kept?.mail ?? {}).find(
      ([other, { outbox }]) => outbox.length > 0 && !names.includes(other),
    );
    if (lost)
      throw new Error(`The save holds mail for the world "${lost[0]}", which this game does not have. Bring it back.`);
  }

  write(to: string, letter: Letter): void {
    const mail = this.mail.get(to);
    if (mail) mail.write(letter);
    else if (to === this.#name) this.local.push(letter);
    else
      throw new Error(`There is no world named "${to}". Use one of: ${[this.#name, ...this.mail.keys()].join(', ')}.`);
  }

  /** One part of every correspondence, by the other shard's name. */
  pick<Part>(part: (mail: Mail) => Part): Record<string, Part> {
    return Object.fromEntries([...this.mail].map(([name, mail]) => [name, part(mail)]));
  }
}
