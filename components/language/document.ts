import { copyState } from '../../engine/core/state.ts';
import { distance, type Entity, notify, OK, type Outcome, positionOf, refuse } from '../../engine/index.ts';
import type { DocumentText, ReadingView } from '../../engine/play/language-view.ts';
import type { Span } from '../../engine/text/span.ts';
import type { Action } from '../interaction/actions.ts';
import { meetText, type Passage, render, textFor } from './passage.ts';
import { Legible, Reading } from './reading.ts';
import { listedLanguage } from './scene-languages.ts';
import { isSame, type Snapshot, takeSnapshot } from './snapshot.ts';

/** A page is text in the document's language, or passages that may each name another. */
export type Page = string | readonly Passage[];

/** A scroll, book or inscription, which each reader sees by their own knowledge. */
export class LanguageDocument extends Legible {
  static readonly id = 'document';
  state = {
    /** The id of a language of the scene, or null for text that everybody reads. */
    language: null as string | null,
    title: '',
    pages: [] as readonly Page[],
    /** Names that stay as they are. */
    names: [] as readonly string[],
    /** Translates it anew at each opening. Otherwise it reads as it did when it was last closed. */
    translateOnEnable: true,
    /** Translates it anew when its reader learns while it is open. */
    translateOnLearn: true,
    /** It closes on a reader who is farther away than this. With null it never does. */
    range: 4 as number | null,
    /** By reader's uid: what the text is rendered from, and what it was rendered from before that. */
    records: new Map<string, { now: Snapshot; before: Snapshot | null }>(),
  };
  readonly #rendered = new WeakMap<Snapshot, { source: unknown[]; text: DocumentText }>();

  start(): void {
    for (const { language } of this.#passages) if (language) listedLanguage(this.world, language);
  }

  actions(actor: Entity): Action[] {
    return actor.has(Reading) ? [{ id: 'read', label: 'Read', run: () => this.open(actor) }] : [];
  }

  /** Opens it for a reader, in place of whatever they had open. It does not ask whether it is in reach. */
  open(reader: Entity): Outcome<'cannotRead'> {
    const reading = reader.find(Reading);
    if (!reading) return refuse('cannotRead');
    if (!this.isOpenFor(reader)) reading.close();
    for (const passage of this.#passages) meetText(reader, passage, 'read', this.entity);
    const record = this.state.records.get(reader.uid);
    if (record) record.before = null;
    if (!record || this.state.translateOnEnable) this.#translateFor(reader);
    reading.state.document = this.entity;
    notify(reader, 'documentOpened', {});
    this.entity.emit('documentOpened', { reader });
    reader.emit('documentRead', { document: this.entity });
    return OK;
  }

  close(reader: Entity): void {
    if (this.isOpenFor(reader)) reader.get(Reading).close();
  }

  isOpenFor(reader: Entity): boolean {
    return reader.find(Reading)?.state.document === this.entity;
  }

  /** The title as this reader makes it out now, for a tooltip or a list. */
  titleFor(reader: Entity): Span[] {
    return textFor(reader, this.#complete({ text: this.state.title }), 'read');
  }

  /** Replaces the text. Whoever has it open sees the new one. */
  write(text: { title?: string; pages?: readonly Page[] }): void {
    const { title = this.state.title, pages = this.state.pages } = text;
    Object.assign(this.state, { title, pages: copyState(pages), records: new Map() });
    for (const reader of this.world.entities) if (this.isOpenFor(reader)) this.open(reader);
  }

  /** @internal */
  viewOf(reader: Entity): ReadingView {
    const { now = new Map(), before } = this.state.records.get(reader.uid) ?? {};
    const { uid: document, prefab } = this.entity;
    return { document, prefab, ...this.#render(now), previous: before ? this.#render(before) : null };
  }

  /** @internal */
  staysOpenFor(reader: Entity): boolean {
    const [here, there] = [positionOf(this.entity), positionOf(reader)];
    return this.state.range === null || !here || !there || distance(here, there) <= this.state.range;
  }

  /** @internal */
  followKnowledgeOf(reader: Entity): void {
    if (this.state.translateOnLearn) this.#translateFor(reader);
  }

  #translateFor(reader: Entity): void {
    const now = takeSnapshot(reader, this.#passages);
    const before = this.state.records.get(reader.uid)?.now ?? null;
    if (!before || !isSame(before, now)) this.state.records.set(reader.uid, { now, before });
  }

  /** Views share what is frozen, so an open document costs nothing from one tick to the next. */
  #render(snapshot: Snapshot): DocumentText {
    const { language, title, pages, names } = this.state;
    const source = [language, title, pages, names];
    const kept = this.#rendered.get(snapshot);
    if (kept?.source.every((field, at) => field === source[at])) return kept.text;
    const spans = (page: Page) =>
      this.#passagesOf(page).flatMap((passage) => render(this.world, passage, ({ id }) => snapshot.get(id)));
    const text = { title: spans(title), pages: pages.map(spans) };
    for (const part of [text.title, text.pages, ...text.pages, ...text.title, ...text.pages.flat()])
      Object.freeze(part);
    this.#rendered.set(snapshot, { source, text });
    return text;
  }

  get #passages(): Passage[] {
    return [this.state.title, ...this.state.pages].flatMap((page) => this.#passagesOf(page));
  }

  #passagesOf(page: Page): Passage[] {
    return (typeof page === 'string' ? [{ text: page }] : page).map((passage) => this.#complete(passage));
  }

  #complete(passage: Passage): Passage {
    const { language = this.state.language, names = [] } = passage;
    return { ...passage, language, names: [...this.state.names, ...names] };
  }
}
