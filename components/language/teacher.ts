import { Component, type Entity } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';
import { LanguageKnowledge } from './knowledge.ts';
import { checkLesson, defaultLesson, expectLanguage, giveLesson, type LessonOutcome } from './lesson.ts';
import { listedLanguage } from './scene-languages.ts';

/** Someone who gives lessons in a language. */
export class LanguageTeacher extends Component {
  static readonly id = 'teacher';
  state = {
    ...defaultLesson(),
    /** Offers the action `learn`. Switch it off when a lesson has a price, and call `teach` once that is paid. */
    offered: true,
  };

  start(): void {
    expectLanguage(this.entity, this.state);
  }

  actions(actor: Entity): Action[] {
    if (!this.state.offered || !actor.has(LanguageKnowledge)) return [];
    const { name } = listedLanguage(this.world, this.state.language);
    return [{ id: 'learn', label: `Learn ${name}`, run: () => this.teach(actor) }];
  }

  /** What `teach` would answer. Ask before taking a fee. */
  canTeach(pupil: Entity): LessonOutcome {
    return checkLesson(this.entity, this.state, pupil);
  }

  teach(pupil: Entity): LessonOutcome {
    const outcome = this.canTeach(pupil);
    if (outcome.ok) giveLesson(this.entity, this.state, pupil);
    return outcome;
  }
}
