import { Console } from 'node:console';
import type { Simulation } from '../../play/simulation.ts';
import type { Violation } from '../../play/watchman.ts';

const TICKS_PER_SECOND = 30;

/** Watches a run from the command line, and says how it went. */
export class Report {
  readonly #chat = new Map<string, string[]>();
  readonly #refusals = new Map<string, number>();
  readonly #began = performance.now();
  #ticks = 0;
  #nextProgress = this.#began + 2000;

  readonly onEvent = (name: string, data: unknown): void => {
    if (name === 'chatShown') {
      const { player, text } = data as { player: string; text: string };
      const lines = this.#chat.get(player) ?? [];
      this.#chat.set(player, lines);
      lines.push(text);
    } else if (name === 'inputRefused') {
      const { input, reason } = data as { input: string; reason: string };
      const refusal = `${input} (${reason})`;
      this.#refusals.set(refusal, (this.#refusals.get(refusal) ?? 0) + 1);
    }
  };

  /** Shows progress on standard error once a run has taken two seconds. */
  readonly onTick = ({ tick }: Simulation, lastTick: number): void => {
    if (++this.#ticks % 16 !== 0 || performance.now() < this.#nextProgress) return;
    const { isTTY } = process.stderr;
    this.#nextProgress = performance.now() + (isTTY ? 250 : 5000);
    process.stderr.write(`tick ${count(tick)} of ${count(lastTick)}${isTTY ? '\r' : '\n'}`);
  };

  /** Prints the result, and makes the exit code 1 when there is a violation. */
  print(simulation: Simulation, { json = false, violations = simulation.violations, reproduce = '', more = {} }): void {
    const seconds = (performance.now() - this.#began) / 1000;
    const { scene, seed, tick, events, faults } = simulation;
    const hash = simulation.hash();
    const chat = Object.fromEntries([...simulation.seats.names.map((name) => [name, []]), ...this.#chat]);
    const refusals = Object.fromEntries(this.#refusals);
    if (process.stderr.isTTY) process.stderr.clearLine(0);
    if (violations.length > 0) process.exitCode = 1;

    if (json) {
      const listed = violations.map((violation) => ({ ...violation, reproduce }));
      const result = { scene: scene.id, seed, tick, hash, events, refusals, faults, violations: listed, chat, ...more };
      process.stdout.write(`${JSON.stringify(result)}\n`);
      return;
    }
    const pace = this.#ticks / TICKS_PER_SECOND / seconds;
    const lines = [
      `${scene.id}, seed ${seed}: ${count(this.#ticks)} ticks in ${seconds.toFixed(2)} s (${count(Math.round(pace))}× real time)`,
      ...row('tick', [count(tick)]),
      ...row('hash', [hash]),
      ...row(
        'worlds',
        Object.values(simulation.worlds).map(
          ({ name, players, entities }) => `${name} (players ${players.length}, entities ${count(entities.length)})`,
        ),
      ),
      ...row('events', counted(events)),
      ...row('refused', counted(refusals)),
      ...row('faults', counted(faults ?? {})),
      ...[...this.#chat].flatMap(([player, shown]) => transcript(player, shown)),
      ...verdict(violations, reproduce),
    ];
    process.stdout.write(`${lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n')}\n`);
  }
}

const count = (number: number): string => number.toLocaleString('en');

function counted(counts: Readonly<Record<string, number>>): string[] {
  return Object.entries(counts).map(([name, times]) => `${name} ${count(times)}`);
}

/** A label and its items, wrapped to 100 columns. */
function row(label: string, items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const [at, item] of items.entries()) {
    const text = at < items.length - 1 ? `${item},` : item;
    const last = lines.at(-1);
    if (last !== undefined && last.length + text.length < 100) lines[lines.length - 1] = `${last} ${text}`;
    else lines.push(`${(at === 0 ? label : '').padEnd(9)}${text}`);
  }
  return lines;
}

function transcript(player: string, shown: readonly string[]): string[] {
  const last = shown.slice(-5);
  const which =
    last.length < shown.length ? `the last ${last.length} of ${count(shown.length)} lines; --json has all` : 'in full';
  return [`chat     ${player} (${which})`, ...last.map((text) => `           ${text}`)];
}

function verdict(violations: readonly Violation[], reproduce: string): string[] {
  if (violations.length === 0) return ['No violations.'];
  const lines = violations.map(
    ({ tick, invariant, message }) => `VIOLATION of "${invariant}" at tick ${tick}: ${message}`,
  );
  return [...lines, `Reproduce with: ${reproduce}`];
}

/** Sends what a scene logs to standard error, so that standard output holds the one object alone. */
export function keepOutputForJson(): void {
  globalThis.console = new Console(process.stderr);
}

/** Adds to an error of a scene when it happened, and how to find where. */
export function inTick(tick: number, error: unknown): unknown {
  if (error instanceof Error) error.message = `In tick ${tick}: ${error.message} (RUNEGATE_TRACE=1 shows where.)`;
  return error;
}

/** A command as a shell would need it typed. */
export function commandLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}
