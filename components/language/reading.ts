import { Component, type ComponentType, defineInput, type Entity, notify } from '../../engine/index.ts';
import type { ReadingView } from '../../engine/play/language-view.ts';

/** What `Reading` asks of whatever is open. */
export abstract class Legible extends Component {
  static readonly id: string = 'legible';
  /** @internal */
  abstract viewOf(reader: Entity): ReadingView;
  /** @internal */
  abstract staysOpenFor(reader: Entity): boolean;
  /** @internal */
  abstract followKnowledgeOf(reader: Entity): void;
}

/** The one document that someone has open. It comes with `LanguageKnowledge`. */
export class Reading extends Component {
  static readonly id = 'reading';
  static readonly inputs = [defineInput('closeDocument', (player) => player.get(Reading).close())];
  state = { document: null as Entity | null };

  awake(): void {
    for (const event of ['learned', 'forgot', 'wordLearned'] as const) {
      this.entity.on(event, () => this.#open?.followKnowledgeOf(this.entity));
    }
  }

  lateUpdate(): void {
    if (this.state.document && !this.#open?.staysOpenFor(this.entity)) this.close();
  }

  /** Closes whatever is open. */
  close(): void {
    const { document } = this.state;
    if (!document) return;
    this.state.document = null;
    notify(this.entity, 'documentClosed', {});
    document.emit('documentClosed', { reader: this.entity });
  }

  privateView(): ReadingView | null {
    return this.#open?.viewOf(this.entity) ?? null;
  }

  get #open(): Legible | undefined {
    const open = this.state.document?.find(Legible as unknown as ComponentType<Legible>);
    return open?.active ? open : undefined;
  }
}
