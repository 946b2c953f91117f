import { spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { run } from '../support/cli.ts';

// `npm run` points both its own variables and the PATH at this checkout. A user's shell has neither.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_ENV$)/.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a program as a user would. */
export function attempt(cwd, command, ...args) {
  return run(command, args, { cwd, env });
}

/** The same, for a program that must succeed. It gives the output. */
export async function sh(cwd, command, ...args) {
  const { code, stdout, stderr } = await attempt(cwd, command, ...args);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts a server, hands `visit` the first address that it prints, and ends it with all that it started. */
export async function whileServing(cwd, [command, ...args], visit) {
  const server = spawn(command, args, { cwd, env, detached: true });
  const closed = new Promise((resolve) => server.on('close', resolve));
  let output = '';
  const address = new Promise((resolve, reject) => {
    const hear = (text) => {
      output += stripVTControlCharacters(text);
      const url = /http:\/\/(localhost|127\.0\.0\.1):\d+(?=\D)/.exec(output);
      if (url) resolve(url[0]);
    };
    for (const stream of [server.stdout, server.stderr]) stream.setEncoding('utf8').on('data', hear);
    closed.then(() => reject(new Error(`${command} ${args.join(' ')} ended early:\n${output}`)));
  });
  try {
    await visit(await address);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGTERM');
    await closed;
  }
}
