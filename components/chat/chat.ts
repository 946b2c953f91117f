import * as z from 'zod/mini';
import type { CommandTable } from '../../engine/chat/command-table.ts';
import type { ChatHook } from '../../engine/chat/message.ts';
import { Component, defineInput, type Entity, type Outcome } from '../../engine/index.ts';
import type { ChatView } from '../../engine/play/chat-view.ts';
import { Circles } from './circles.ts';
import { CommandLine } from './command-line.ts';
import { STANDARD_COMMANDS } from './commands/standard.ts';
import { Crier } from './crier.ts';
import { ChatLog } from './log.ts';
import { Playtime } from './playtime.ts';
import { Posture } from './posture.ts';
import { ChatRelay } from './relay.ts';
import { TradeReport } from './trade-report.ts';
import { chatViewer } from './viewer.ts';
import { type SpeechOptions, Voice } from './voice.ts';

/** Lets a player talk, listen and use slash commands. A prefab that adds it lists it in `uses`. */
export class Chat extends Component {
  static readonly id = 'chat';
  static readonly requires = [CommandLine, Voice, Posture, Playtime, TradeReport, ChatRelay, Circles, Crier];
  static readonly commands = STANDARD_COMMANDS;
  static readonly inputs = [
    defineInput('chat', z.object({ line: z.string() }), (player, { line }) => player.get(CommandLine).enter(line)),
  ];
  readonly #view = chatViewer(this.entity);

  /** Players of one world who are on the same team share the `/team` channel. */
  get team(): string | null {
    return this.entity.get(Voice).state.team;
  }

  set team(team: string | null) {
    this.entity.get(Voice).state.team = team;
  }

  /** Speaks as the player, in their language and mood. The text may hold ANSI colours. */
  say(text: string, options?: SpeechOptions): Outcome {
    return this.entity.get(Voice).speak(text, options);
  }

  /** Shows this player alone an untagged line, which may hold ANSI colours. */
  inform(text: string): void {
    this.entity.get(ChatLog).inform(text);
  }

  /** Adds a hook that sees each message of this player before anyone hears it. Call it in a prefab or an `awake`. */
  onSend(hook: ChatHook): this {
    this.entity.get(Voice).hooks.push(hook);
    return this;
  }

  /** Adds a hook that sees each player's message as this one understands it. Call it in a prefab or an `awake`. */
  onReceive(hook: ChatHook): this {
    this.entity.get(ChatLog).hooks.push(hook);
    return this;
  }

  /** Adds, renames or removes commands, once every component has brought its own. Call it in a prefab or an `awake`. */
  editCommands(change: (commands: CommandTable<Entity>) => unknown): this {
    this.entity.get(CommandLine).edit(change);
    return this;
  }

  override awake(): void {
    if (this.world.scene.componentsById.has(ChatRelay.id)) return;
    throw new Error(`Prefab "${this.entity.prefab}" adds Chat, so its worlds need chat too. Give it { uses: [Chat] }.`);
  }

  override privateView(): ChatView {
    return this.#view();
  }
}
