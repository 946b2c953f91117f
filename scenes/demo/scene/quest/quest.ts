import {
  Component,
  defineInput,
  Inventory,
  LanguageKnowledge,
  notify,
  OK,
  type Outcome,
  refuse,
  Transform,
} from 'runegate';
import * as z from 'zod/mini';
import { deep, vale } from '../languages.ts';
import { letter } from '../things/letter.ts';
import type { Ending, QuestView } from '../views.ts';
import { Deeds } from './deeds.ts';
import type { Errand } from './errands.ts';
import { GateNotes } from './gate-notes.ts';
import { EPILOGUE, GOALS, type Goal, REVIVAL } from './goals.ts';

/** Seconds between two looks at how the player is doing. */
const BEAT = 0.5;

/** Leads one player through the goals. */
export class Quest extends Component {
  static readonly id = 'quest';
  static readonly requires = [Deeds, GateNotes];
  static readonly inputs = [
    defineInput('hint', z.object({}), (player) => player.get(Quest).askForHint()),
    defineInput('playOn', z.object({}), (player) => {
      player.get(Quest).state.ending = null;
      return OK;
    }),
  ];
  state = {
    /** How many goals are behind the player. */
    reached: 0,
    hinted: new Set<string>(),
    errand: null as Errand | null,
    seconds: 0,
    ending: null as Ending | null,
  };

  get goal(): Goal {
    return REVIVAL.done(this.entity) ? (GOALS[this.state.reached] ?? EPILOGUE) : REVIVAL;
  }

  askForHint(): Outcome<'noHint'> {
    const { id, hint } = this.goal;
    if (!hint || this.state.hinted.has(id)) return refuse('noHint');
    this.state.hinted.add(id);
    this.entity.get(Deeds).state.rung = [];
    this.#findErrand();
    return OK;
  }

  override awake(): void {
    this.entity.on('characterChosen', () => this.#end());
    for (const event of ['interacted', 'migrated'] as const) this.entity.on(event, () => this.review());
  }

  override start(): void {
    this.review();
    this.every(BEAT, 'beat');
  }

  beat(): void {
    // Timers run on while the player is away.
    if (!this.active) return;
    this.state.seconds += BEAT;
    this.review();
  }

  review(): void {
    const { state, entity } = this;
    const before = state.reached;
    entity.get(GateNotes).refresh();
    while (GOALS[state.reached]?.done(entity)) state.reached++;
    if (state.reached > before) notify(entity, 'goalReached', {});
    this.#findErrand();
  }

  privateView(): QuestView {
    const { id, text, hint } = this.goal;
    const { reached, hinted, errand, ending } = this.state;
    const canAsk = hint !== undefined && !hinted.has(id);
    const place = errand?.target.find(Transform);
    return {
      goal: id,
      step: reached + 1,
      steps: GOALS.length,
      text,
      hint: canAsk ? null : (hint ?? null),
      canAsk,
      errand:
        errand && place
          ? {
              uid: errand.target.uid,
              action: errand.action,
              ware: errand.ware ?? null,
              at: place.enabled ? place.point : null,
            }
          : null,
      letter: this.entity.get(Inventory).find(letter)?.uid ?? null,
      rung: [...this.entity.get(Deeds).state.rung],
      ending: ending && { ...ending },
    };
  }

  #findErrand(): void {
    const { id, hint, next } = this.goal;
    const isPuzzling = hint !== undefined && !this.state.hinted.has(id);
    this.state.errand = isPuzzling ? null : (next(this.entity) ?? null);
  }

  #end(): void {
    const { state, entity } = this;
    const minutes = Math.max(1, Math.round(state.seconds / 60));
    state.ending = { minutes, guessed: entity.get(Deeds).count('guessed'), hints: state.hinted.size };
    state.reached = GOALS.length;
    state.errand = null;
    for (const language of [vale, deep]) entity.get(LanguageKnowledge).learn(language, language.difficulty);
    notify(entity, 'ended', {});
    entity.emit('ended');
  }
}

declare module 'runegate' {
  interface Events {
    /** The player has gone through the gate. */
    ended: undefined;
  }
}
