import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { readRecording, replay } from '../../play/replay.ts';
import { commandLine, keepOutputForJson, Report } from './report.ts';
import type { LoadScene } from './scene-loader.ts';
import { openStored } from './stored-files.ts';

const EXAMPLES = `
Examples:
  runegate replay run.recording
  runegate replay downloaded.recording --scene game/scene.ts --json`;

/** Adds `runegate replay` to the command line. */
export function addReplayCommand(program: Command, loadScene: LoadScene): void {
  program
    .command('replay')
    .description('run a recording again, and check that it comes to the same hash')
    .argument('<file>', 'from runegate sim --record, or from the inspector')
    .option('--scene <scene>', 'the scene to run it with (default: the module that the recording names, which is run)')
    .option('--json', 'print one object with tick, hash, events, violations and chat')
    .addHelpText('after', EXAMPLES)
    .action((file: string, options: { scene?: string; json?: boolean }) => run(file, options, loadScene));
}

async function run(file: string, options: { scene?: string; json?: boolean }, loadScene: LoadScene): Promise<void> {
  if (options.json) keepOutputForJson();
  const { text, scene: id, body } = await openStored(file, (text) => ({ text, ...readRecording(text) }));
  const named = body.source?.startsWith('./') ? join(dirname(file), body.source) : (body.source ?? id);
  const scene = await loadScene(options.scene ?? named).catch((error: Error) => {
    if (options.scene !== undefined) throw error;
    throw new Error(`${file} is a recording of the scene "${id}". Name its module with --scene. ${error.message}`);
  });
  const report = new Report();
  const { simulation, matches } = replay(scene, text, { onEvent: report.onEvent, onTick: report.onTick });
  const reproduce = commandLine(['runegate', 'replay', file, ...(options.scene ? ['--scene', options.scene] : [])]);
  report.print(simulation, { json: options.json, reproduce, more: { matches } });
  if (!matches) {
    throw new Error(
      `The replay differs from the recording, which ended with ${body.end.hash}. The scene has changed, or is not deterministic.`,
    );
  }
  if (!options.json) process.stdout.write('The hash matches the recording.\n');
}
