import { Component, type Entity, notify, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Action } from '../interaction/actions.ts';
import { meetText } from '../language/passage.ts';
import { listedLanguage } from '../language/scene-languages.ts';

/** A name and a description, which a player gets by examining the entity. */
export class Inspectable extends Component {
  static readonly id = 'inspectable';
  name = this.entity.prefab;
  /** A function can describe the entity as it is now. */
  description: string | ((viewer: Entity) => string) | undefined;
  /** The id of the language of the description, or null for one that everyone can read. */
  language: string | null = null;

  /** Sends the viewer an `examined` notice, with as much of the description as they can read. */
  examine(viewer: Entity): Outcome<'nothingToSee'> {
    const text = typeof this.description === 'function' ? this.description(viewer) : this.description;
    if (text === undefined) return refuse('nothingToSee');
    const spans = meetText(viewer, { text, language: this.language }, 'read', this.entity);
    notify(viewer, 'examined', { name: this.name, spans });
    return OK;
  }

  override awake(): void {
    if (this.language) listedLanguage(this.world, this.language);
  }

  override actions(actor: Entity): Action[] {
    return this.description === undefined ? [] : [{ id: 'examine', label: 'Examine', run: () => this.examine(actor) }];
  }
}
