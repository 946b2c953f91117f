import { dirname, relative, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { type Simulation, simulate } from '../../play/simulation.ts';
import { SETTLING_TICKS, type Violation } from '../../play/watchman.ts';
import { commandLine, inTick, keepOutputForJson, Report } from './report.ts';
import type { LoadScene } from './scene-loader.ts';
import { cueNextTick, readScript, type Script } from './script.ts';
import { checkWritable, openStored, writeStored } from './stored-files.ts';

const EXAMPLES = `
Examples:
  runegate sim demo --bots 8 --ticks 9000 --faults
  runegate sim game/scene.ts --script opening.jsonl --save opening.save --json
  runegate sim demo --load opening.save --ticks 600 --record next.recording`;

const USUAL_TICKS = 900;

interface Options {
  seed?: number;
  ticks?: number;
  bots?: number;
  script?: string;
  save?: string;
  load?: string;
  record?: string;
  faults?: boolean;
  json?: boolean;
}

/** Adds `runegate sim` to the command line. */
export function addSimCommand(program: Command, loadScene: LoadScene): void {
  program
    .command('sim')
    .description('run a scene with no screen, as fast as it goes')
    .argument('<scene>', 'demo, test, or a module whose default export is a scene')
    .option(
      '--seed <n>',
      'where all randomness starts (default: 1)',
      wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .option(
      '--ticks <n>',
      `how many to run, 30 to a second (default: ${USUAL_TICKS}, or to the script's end)`,
      wholeNumber(0, 1e9),
    )
    .option('--bots <n>', "how many of the scene's bots play", wholeNumber(0, 1000))
    .option('--script <file>', 'JSON Lines of { tick, player, input }')
    .option('--load <file>', 'carry on from a save')
    .option('--save <file>', 'save at the end')
    .option('--record <file>', 'write a recording for runegate replay')
    .option('--faults', 'lose messages, fail saves and crash worlds, all from the seed')
    .option('--json', 'print one object with tick, hash, events, violations and chat')
    .addHelpText('after', EXAMPLES)
    .action((source: string, options: Options) => run(source, options, loadScene));
}

/** Parses a flag's value. */
export function wholeNumber(min: number, max: number): (typed: string) => number {
  return (typed) => {
    const number = /^\s*-?\d+\s*$/.test(typed) ? Number(typed) : Number.NaN;
    if (number >= min && number <= max) return number;
    throw new InvalidArgumentError(min < 0 ? 'Give a whole number.' : `Give a whole number from ${min} to ${max}.`);
  };
}

async function run(source: string, options: Options, loadScene: LoadScene): Promise<void> {
  checkFiles(source, options);
  if (options.json) keepOutputForJson();
  const scene = await loadScene(source);
  const script: Script = options.script === undefined ? new Map() : await readScript(options.script);
  const report = new Report();
  const { seed, bots, faults, load, record, json } = options;
  const start = (save?: string): Simulation =>
    simulate(scene, { seed, bots, faults, save, record: record !== undefined, onEvent: report.onEvent });
  const simulation = load === undefined ? start() : await openStored(load, start);
  if (seed !== undefined && seed !== simulation.seed)
    throw new Error(`${load} has the seed ${simulation.seed}, not ${seed}. Leave out --seed.`);
  if (bots !== undefined && bots < simulation.bots.count)
    throw new Error(`${load} has ${simulation.bots.count} bots, who carry on. Leave out --bots, or ask for more.`);

  const first = simulation.tick;
  const cued = [...script.keys()];
  const last = first + (options.ticks ?? cued.reduce((most, tick) => Math.max(most, tick - first + 30), USUAL_TICKS));
  if (cued.some((tick) => tick <= first || tick > last)) {
    process.stderr.write(`Only the script's lines for ticks ${first + 1} to ${last} are run.\n`);
  }
  while (simulation.tick < last) {
    try {
      cueNextTick(script, simulation);
      simulation.step();
    } catch (error) {
      throw inTick(simulation.tick + 1, error);
    }
    report.onTick(simulation, last);
  }

  if (options.save !== undefined) await writeStored(options.save, simulation.save());
  if (record !== undefined) await writeStored(record, simulation.recording(sourceFrom(record, source)));
  const violations = simulation.faults ? settle(simulation) : simulation.violations;
  const flags = Object.entries({ seed: simulation.seed, ticks: last - first, bots, script: options.script, load });
  const given = flags.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)]));
  const reproduce = commandLine(['runegate', 'sim', source, ...given, ...(faults ? ['--faults'] : [])]);
  report.print(simulation, { json, violations, reproduce });
}

function checkFiles(source: string, { script, load, save, record }: Options): void {
  for (const output of [save, record]) if (output !== undefined) checkWritable(output);
  const module = isPath(source) ? source : undefined;
  for (const [a, b] of [
    [save, module],
    [record, module],
    [save, record],
    [save, script],
    [record, script],
    [record, load],
  ]) {
    if (a !== undefined && b !== undefined && resolve(a) === resolve(b))
      throw new Error(`${a} is named twice, and would be overwritten. Choose another file.`);
  }
}

const isPath = (source: string): boolean => /[./\\]/.test(source);

/** A scene's path as seen from its recording, so that the two can move together. A built-in name stays as it is. */
function sourceFrom(recording: string, source: string): string {
  return isPath(source) ? `./${relative(dirname(resolve(recording)), resolve(source)).replaceAll('\\', '/')}` : source;
}

/** Lets a copy run on without faults, to see that every transfer ends. The run itself stays where it was asked to stop. */
function settle(simulation: Simulation): Violation[] {
  const copy = simulate(simulation.scene, { save: simulation.save() });
  copy.stopFaults();
  copy.step(SETTLING_TICKS);
  const now = simulation.violations;
  return [...now, ...copy.violations.filter(({ invariant }) => !now.some((known) => known.invariant === invariant))];
}
