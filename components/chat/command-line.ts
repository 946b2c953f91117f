import { cleanLine } from '../../engine/chat/clean.ts';
import type { Command } from '../../engine/chat/command.ts';
import { CommandTable, type LineContext } from '../../engine/chat/command-table.ts';
import { CHAT_LIMITS, longerThan } from '../../engine/chat/limits.ts';
import { isRefusal } from '../../engine/chat/reply.ts';
import { Component, type Entity, OK, type Outcome, Player, refuse, TICKS_PER_SECOND } from '../../engine/index.ts';
import { explainReason } from '../../engine/play/reasons.ts';
import { nameOf } from '../creatures/name-of.ts';
import { ChatLog } from './log.ts';
import { knownNames } from './names.ts';
import { preferencesOf } from './preferences.ts';
import { RESERVED } from './reserved.ts';
import { Targeting } from './targeting.ts';

// The allowance is counted in whole numbers: a line costs this, and each tick pays back `linesPerSecond`.
const LINE_COST = TICKS_PER_SECOND;

/** Reads a player's lines, within the limits, and runs the commands that their components bring. */
export class CommandLine extends Component {
  static readonly id = 'command-line';
  static readonly requires = [ChatLog, Targeting];
  state = { spent: 0, warned: false };
  /** Counts the lines entered, since any of them may change what can be typed next. */
  entered = 0;
  /** True while a macro's steps run. */
  inMacro = false;
  readonly #edits: ((table: CommandTable<Entity>) => unknown)[] = [];
  #built: { from: readonly Component[]; table: CommandTable<Entity> } | undefined;

  /** Where two components name a command alike, the later wins. */
  get table(): CommandTable<Entity> {
    const { components } = this.entity;
    if (this.#built?.from === components) return this.#built.table;
    const table = new CommandTable<Entity>();
    for (const names of RESERVED) table.reserve(...names);
    for (const component of components) {
      for (const command of (component.constructor as { commands?: readonly Command<Entity>[] }).commands ?? []) {
        table.add({ ...command, when: (player) => component.active && command.when?.(player) !== false });
      }
    }
    for (const edit of this.#edits) edit(table);
    this.#built = { from: components, table };
    return table;
  }

  get context(): LineContext & { roles: readonly string[] } {
    const { entity } = this;
    const { aliases, nicknames } = preferencesOf(entity);
    const { target } = entity.get(Targeting);
    const names = [...knownNames(this.world), ...nicknames.keys()];
    return { aliases, names, target: target && nameOf(target), roles: entity.get(Player).state.roles };
  }

  edit(change: (table: CommandTable<Entity>) => unknown): void {
    this.#edits.push(change);
    this.#built = undefined;
  }

  /** Runs a typed line, and shows the player its answer or what was wrong with it. */
  enter(typed: string): Outcome {
    const log = this.entity.get(ChatLog);
    const allowed = this.spend(1);
    // A flood is answered once, or the answers would push every other line out of the log.
    if (!allowed.ok && this.state.warned) return allowed;
    this.state.warned = !allowed.ok;
    const outcome = allowed.ok ? this.#read(typed) : allowed;
    if (!outcome.ok) log.warn(outcome.detail || explainReason(outcome.reason) || 'That had no effect.');
    return outcome;
  }

  /** Runs a line that is clean and paid for. A refusal is left for the caller to show. */
  run(line: string): Outcome {
    this.entered++;
    const reply = this.table.run(this.entity, line, this.context);
    if (isRefusal(reply)) return reply;
    const text = typeof reply === 'string' ? reply : Array.isArray(reply) ? reply.join('\n') : '';
    if (text) this.entity.find(ChatLog)?.inform(text);
    return OK;
  }

  /** Takes some lines out of the player's allowance: all of them, or none. */
  spend(lines: number): Outcome {
    const { burst, linesPerSecond } = CHAT_LIMITS;
    if (this.state.spent + lines * LINE_COST > burst * LINE_COST) {
      return refuse('tooFast', `You can send ${linesPerSecond} lines a second. What came faster was not sent.`);
    }
    this.state.spent += lines * LINE_COST;
    return OK;
  }

  override update(): void {
    this.state.spent = Math.max(0, this.state.spent - CHAT_LIMITS.linesPerSecond);
  }

  #read(typed: string): Outcome {
    if (longerThan(typed, CHAT_LIMITS.line)) {
      return refuse('tooLong', `A line can hold ${CHAT_LIMITS.line} characters, so that one was not sent.`);
    }
    const line = cleanLine(typed);
    return line === '' ? OK : this.run(line);
  }
}
