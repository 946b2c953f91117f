import { type Command, checkNames } from './command.ts';
import { asCommand, expandAlias, expandTarget, splitCommand } from './expand.ts';
import { isRefusal, type Refusal, type Reply, refuse } from './reply.ts';
import { searchKey } from './search.ts';
import { nearest } from './suggest.ts';

/** What a line's meaning depends on, besides the table. */
export interface LineContext {
  /** The player's aliases: a name in lower case, without its slash, and the line that it stands for. */
  aliases?: ReadonlyMap<string, string>;
  /** The name that `%t` stands for. */
  target?: string | undefined;
  /** The names that `arg.name()` knows. */
  names?: readonly string[];
  roles?: readonly string[];
}

/** A command under the names that it has in one table. The first is its main name. */
export interface ListedCommand<Actor> {
  readonly names: readonly string[];
  readonly command: Command<Actor>;
}

interface Entry<Actor> {
  /** The name that it was declared with, which outlasts renaming. */
  id: string;
  names: readonly string[];
  command?: Command<Actor>;
}

/** The commands of a game, found by any of their names in any letter case. */
export class CommandTable<Actor> {
  readonly #entries = new Map<string, Entry<Actor>>();
  readonly #byName = new Map<string, Entry<Actor>>();

  constructor(commands: readonly Command<Actor>[] = []) {
    for (const command of commands) this.add(command);
  }

  /** Adds a command. One with the same main name, or a reserved one, is replaced and passes on its synonyms. */
  add(command: Command<Actor>): this {
    const id = searchKey(command.name);
    const inherited = this.#entries.get(id)?.names ?? [id];
    return this.#set({ id, names: [...inherited, ...command.synonyms], command });
  }

  /** Keeps names for a command that a game may bind. Until then they answer that this game has no such command. */
  reserve(name: string, ...synonyms: string[]): this {
    return this.#set({ id: searchKey(name), names: [name, ...synonyms] });
  }

  /** Gives a command new names in place of all its old ones. */
  rename(name: string, newName: string, ...synonyms: string[]): this {
    checkNames([newName, ...synonyms]);
    return this.#set({ ...this.#require(name), names: [newName, ...synonyms] });
  }

  /** Unbinds a command. */
  remove(name: string): this {
    const { id, names } = this.#require(name);
    return this.#set({ id, names });
  }

  /** The commands that this player can use, in the order in which they were added. */
  list(actor: Actor, roles: readonly string[] = []): ListedCommand<Actor>[] {
    return [...this.#entries.values()].flatMap(({ names, command }) => {
      const usable = command && command.when?.(actor) !== false && (!command.role || roles.includes(command.role));
      return usable && names.length > 0 ? [{ names, command }] : [];
    });
  }

  /** The command with this name, or why this player cannot use it. */
  find(actor: Actor, name: string, { roles = [], aliases }: LineContext = {}): ListedCommand<Actor> | Refusal {
    const entry = this.#byName.get(searchKey(name));
    if (!entry) {
      const known = [...this.list(actor, roles).flatMap(({ names }) => names), ...(aliases?.keys() ?? [])];
      const guess = name && nearest(name, known);
      const hint = guess ? `Did you mean /${guess}?` : `${this.#slash('help')} lists the commands.`;
      return refuse('unknownCommand', `There is no command /${name}. ${hint}`);
    }
    const { names, command } = entry;
    if (!command || command.when?.(actor) === false) return refuse('unbound', `This game has no /${name} command.`);
    if (command.role && !roles.includes(command.role))
      return refuse('role', `/${name} needs the ${command.role} role.`);
    return { names, command };
  }

  /** Runs one clean line. Plain text goes to `say`; a line that starts with a slash is never taken for speech. */
  run(actor: Actor, line: string, context: LineContext = {}): Reply {
    const typed = line.search(/^[/／]/) === 0 && context.aliases;
    const command = asCommand(line, this.#slash('say'), this.#slash('emote'));
    const [name, text] = splitCommand(typed ? expandAlias(command, typed) : command);
    const found = this.find(actor, name, context);
    if (isRefusal(found)) return found;
    const expanded = found.command.verbatim ? text : expandTarget(text, context.target);
    return isRefusal(expanded) ? expanded : found.command.invoke(actor, searchKey(name), expanded, context.names ?? []);
  }

  #slash(id: string): string {
    return `/${this.#entries.get(id)?.names[0] ?? id}`;
  }

  #require(name: string): Entry<Actor> {
    const entry = this.#byName.get(searchKey(name)) ?? this.#entries.get(searchKey(name));
    if (entry) return entry;
    const guess = nearest(name, this.#byName.keys());
    throw new Error(`There is no command "${name}" to change. ${guess ? `Did you mean "${guess}"?` : 'Add it first.'}`);
  }

  /** The newest claim to a name wins, and the command that had it keeps its other names. */
  #set(entry: Entry<Actor>): this {
    for (const name of this.#entries.get(entry.id)?.names ?? []) this.#byName.delete(name);
    entry.names = [...new Set(entry.names.map(searchKey))];
    for (const name of entry.names) {
      const holder = this.#byName.get(name);
      if (holder) holder.names = holder.names.filter((other) => other !== name);
      this.#byName.set(name, entry);
    }
    this.#entries.set(entry.id, entry);
    return this;
  }
}
