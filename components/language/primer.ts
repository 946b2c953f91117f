import { Component, type Entity } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';
import { Item } from '../items/item.ts';
import { LanguageDocument } from './document.ts';
import { LanguageKnowledge } from './knowledge.ts';
import { checkLesson, defaultLesson, expectLanguage, giveLesson, type LessonOutcome } from './lesson.ts';
import { Reading } from './reading.ts';

/** A thing from which a language can be studied. */
export class LanguagePrimer extends Component {
  static readonly id = 'primer';
  state = {
    ...defaultLesson(),
    /** Studying destroys it. */
    consumed: false,
  };

  start(): void {
    expectLanguage(this.entity, this.state);
  }

  actions(actor: Entity): Action[] {
    // Once its lesson is learnt, a primer with a text is a book like any other.
    const isOnlyABook = this.entity.has(LanguageDocument) && !checkLesson(this.entity, this.state, actor).ok;
    if (isOnlyABook || !actor.has(LanguageKnowledge)) return [];
    return [{ id: 'study', label: 'Study', run: () => this.study(actor) }];
  }

  /** Gives the lesson. A reader with nothing open gets the primer's own text, and watches that turn readable. */
  study(reader: Entity): LessonOutcome {
    const outcome = checkLesson(this.entity, this.state, reader);
    if (!outcome.ok) return outcome;
    if (!this.state.consumed && !reader.get(Reading).state.document) this.entity.find(LanguageDocument)?.open(reader);
    giveLesson(this.entity, this.state, reader);
    if (this.state.consumed) this.#useUp();
    return outcome;
  }

  #useUp(): void {
    const item = this.entity.find(Item);
    if (item) item.consume(1);
    else this.entity.destroy();
  }
}
