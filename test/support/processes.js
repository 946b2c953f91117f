// Real server processes, for the tests, the soak and the benchmark. Each takes a free port on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The path of `nats-server`, if it is installed. Debian puts it in sbin. */
export const NATS_SERVER = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, process.platform === 'win32' ? 'nats-server.exe' : 'nats-server'))
  .find((path) => existsSync(path));

const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** Starts a program, and waits for the line of its output from which `ready` gets something. */
function launch(command, args, ready) {
  const child = spawn(command, args.map(String), { stdio: ['ignore', 'pipe', 'pipe'] });
  const lines = [];
  running.add(child);
  const exited = once(child, 'close').then(([code]) => {
    running.delete(child);
    return code;
  });
  const signal = (name) => void child.kill(name);
  const stop = (name = 'SIGKILL') => {
    signal(name);
    return exited;
  };
  return new Promise((resolve, reject) => {
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        lines.push(line);
        const found = ready(line, lines);
        if (found) resolve({ ...found, lines, exited, signal, stop });
      });
    }
    exited.then((code) => reject(new Error(`Exit ${code}: ${lines.join('\n')}`)), reject);
  });
}

/** Starts NATS with JetStream, which keeps its data in `folder`. */
export function startNats(folder, port = -1, flags = []) {
  return launch(NATS_SERVER, ['-a', '127.0.0.1', '-p', port, '-js', '-sd', folder, ...flags], (line, lines) => {
    const [, port] = line.includes('Server is ready') ? lines.join().match(/client connections on [\d.]+:(\d+)/) : [];
    return port && { port, url: `nats://127.0.0.1:${port}` };
  });
}

/** Starts the built `runegate serve`. `under` is a command that runs it, such as a shell with a limit. */
export function startServer(args, under = []) {
  const [command, ...rest] = [...under, process.execPath, CLI, 'serve', '--port', 0, ...args];
  return launch(command, rest, (line) => {
    const { url } = line.includes('"event":"listening"') ? JSON.parse(line) : {};
    return url && { url, port: new URL(url).port, health: async () => (await fetch(`${url}healthz`)).json() };
  });
}

/** Waits until `check` gives something, and returns that. The limit only ends a hang. */
export async function until(check, seconds = 60) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(20)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`This never came true: ${check}`);
}
