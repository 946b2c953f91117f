import { Command } from 'commander';
import { readManifest } from './manifest.ts';
import { addNewCommand } from './new.ts';
import { addReplayCommand } from './replay.ts';
import { type BuiltIns, sceneLoader } from './scene-loader.ts';
import { addServeCommand } from './serve.ts';
import { addSimCommand } from './sim.ts';
import { addTranslateCommand } from './translate.ts';

/** Runs `runegate`. A failure is one line on standard error and a non-zero exit. */
export async function runCommandLine(argv: readonly string[], builtIns: BuiltIns): Promise<void> {
  const loadScene = sceneLoader(builtIns);
  const program = new Command('runegate')
    .description('Make, simulate, replay and serve Runegate games, and translate into their languages.')
    .version(readManifest().version)
    .configureOutput({ outputError: (text, write) => write(`runegate: ${oneLine(text.replace(/^error: /, ''))}\n`) })
    .addHelpText('after', '\nExample:\n  runegate sim demo --bots 4 --ticks 9000');
  addNewCommand(program);
  addSimCommand(program, loadScene);
  addReplayCommand(program, loadScene);
  addServeCommand(program, loadScene);
  addTranslateCommand(program);

  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  try {
    await program.parseAsync(argv);
  } catch (error) {
    const { message = String(error), stack } = error as Partial<Error>;
    process.stderr.write(process.env.RUNEGATE_TRACE && stack ? `${stack}\n` : `runegate: ${oneLine(message)}\n`);
    process.exitCode = 1;
  }
}

/** A message may quote a user's file, so control characters must not reach the terminal. */
function oneLine(text: string): string {
  return text.replace(/\s*\p{Cc}[\p{Cc}\s]*/gu, ' ').trim();
}
