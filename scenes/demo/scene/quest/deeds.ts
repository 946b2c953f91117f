import { Component, LanguageKnowledge } from 'runegate';
import { deep } from '../languages.ts';
import type { Sign } from '../views.ts';

/** What a player has done. It is theirs alone and travels with them, whoever else is playing. */
export class Deeds extends Component {
  static readonly id = 'deeds';
  static readonly requires = [LanguageKnowledge];
  state = {
    /** How often each thing was done, or how much of it. */
    counts: new Map<string, number>(),
    /** The bells of the attempt that is under way. */
    rung: [] as Sign[],
  };

  add(deed: string, count = 1): void {
    this.state.counts.set(deed, this.count(deed) + count);
  }

  count(deed: string): number {
    return this.state.counts.get(deed) ?? 0;
  }

  has(deed: string): boolean {
    return this.state.counts.has(deed);
  }

  override awake(): void {
    this.entity.on('documentRead', ({ document }) => {
      this.add(`read ${document.prefab}`);
      if (document.prefab === 'letter' && this.entity.get(LanguageKnowledge).isFluent(deep))
        this.add('read postscript');
    });
    this.entity.on('guessesConfirmed', ({ words }) => this.add('guessed', words.length));
  }
}
