import { Component, type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import { listedLanguage } from '../language/scene-languages.ts';
import { nameOf } from './name-of.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A character said something. Chat takes it to each listener, as that listener understands it. */
    spoke: { text: string; language: string | null; name: string; to: Entity | null };
  }
}

/** A voice for a character that no player controls. */
export class Talker extends Component {
  static readonly id = 'talker';
  state = {
    /** The id of the language that it speaks, or null for speech that everyone understands. */
    language: null as string | null,
    /** By topic, the line that it chose last. */
    chosen: new Map<string, number>(),
  };
  /** What it may say, by topic. */
  lines: Readonly<Record<string, readonly string[] | undefined>> = {};
  /** How many seconds it keeps quiet after speaking before it will chatter. */
  pause = 12;

  /** Speaks to all in earshot, or `to` one listener. */
  say(text: string, { to = null as Entity | null, language = this.state.language } = {}): Outcome {
    this.cancel('recover');
    this.after(this.pause, 'recover');
    this.entity.emit('spoke', { text, language, name: nameOf(this.entity), to });
    return OK;
  }

  /** Says one of its lines on a topic, and not the same one twice running if it has another. */
  remark(topic: string): Outcome {
    const lines = this.lines[topic] ?? [];
    const { chosen } = this.state;
    const choices = [...lines.keys()].filter((at) => lines.length === 1 || at !== chosen.get(topic));
    const at = this.world.stream('talk').pick(choices) ?? 0;
    const line = lines[at];
    if (line === undefined) return refuse('nothingToSay');
    chosen.set(topic, at);
    return this.say(line);
  }

  /** Whether it has been quiet for long enough to speak unasked. */
  get canChatter(): boolean {
    return this.timeLeft('recover') === undefined;
  }

  override awake(): void {
    if (this.state.language) listedLanguage(this.world, this.state.language);
  }

  /** @internal Ends the quiet after speaking. */
  recover(): void {
    this.cancel('recover');
  }
}
