import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { USUAL_LIMITS } from '../server/limits.ts';
import type { ServeOptions } from '../server/options.ts';
import { PACKAGE_ROOT } from './manifest.ts';
import type { LoadScene } from './scene-loader.ts';
import { wholeNumber } from './sim.ts';

const EXAMPLES = `
Examples:
  runegate serve demo
  runegate serve scene/index.ts --page online/dist --host 0.0.0.0 --port 443 --cert chain.pem --key key.pem
  runegate serve demo --nats nats://127.0.0.1:4222 --shard cave --port 7778`;

interface Flags extends Pick<ServeOptions, 'port' | 'host' | 'data' | 'page' | 'url' | 'staff' | 'seed'> {
  nats?: string;
  shard?: string;
  cert?: string;
  key?: string;
  allowOrigin?: string[];
  saveEvery?: number;
  maxConnections: number;
  maxPerAddress: number;
}

/** Adds `runegate serve` to the command line. */
export function addServeCommand(program: Command, loadScene: LoadScene): void {
  const another = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const { connections, connectionsPerAddress } = USUAL_LIMITS;
  program
    .command('serve')
    .description('host a scene for players in browsers')
    .argument('<scene>', 'demo, test, or a module whose default export is a scene')
    .option('--port <n>', 'the port, or 0 for any free one (default: 7777)', wholeNumber(0, 65_535))
    .option('--host <address>', 'where to listen; 0.0.0.0 lets other machines in (default: 127.0.0.1)')
    .option('--data <folder>', "where saves and accounts are kept (default: runegate-data/ and the scene's id)")
    .option('--page <folder>', "a built page to serve at / (default for demo: the demo's)")
    .option('--nats <url>', 'join other servers through NATS, and keep everything there')
    .option('--shard <world>', 'with --nats, the one world that this server runs')
    .option('--url <url>', 'where players reach this server, such as the address of its reverse proxy')
    .option('--cert <file>', 'a certificate chain as PEM, to serve HTTPS')
    .option('--key <file>', 'its private key')
    .option('--allow-origin <url>', 'let a page from another origin play; may be repeated', another)
    .option('--staff <name>', 'give the staff role to a player who has joined before; may be repeated', another)
    .option('--seed <n>', 'for a new game (default: random)', wholeNumber(-(2 ** 53 - 1), 2 ** 53 - 1))
    .option('--save-every <seconds>', 'the time between saves to the folder (default: 10)', wholeNumber(1, 86_400))
    .option('--max-connections <n>', 'how many clients may be connected', wholeNumber(1, 1e5), connections)
    .option('--max-per-address <n>', 'how many of them from one address', wholeNumber(1, 1e5), connectionsPerAddress)
    .addHelpText('after', EXAMPLES)
    .action((source: string, flags: Flags) => run(source, flags, loadScene));
}

async function run(source: string, flags: Flags, loadScene: LoadScene): Promise<void> {
  const { nats, shard, cert, key, allowOrigin, saveEvery, maxConnections, maxPerAddress, ...rest } = flags;
  if ((nats === undefined) !== (shard === undefined)) throw new Error('--nats and --shard go together. Give both.');
  if ((cert === undefined) !== (key === undefined)) throw new Error('--cert and --key go together. Give both.');
  const blank = Object.entries(flags).find(([, value]) => value === '');
  if (blank) throw new Error(`--${blank[0]} is empty. Give it a value, or leave it out.`);
  // The other commands start sooner for not loading the server.
  const { serve } = await import('../server/serve.ts');
  const scene = await loadScene(source);
  const starting = serve(scene, {
    page: source === 'demo' ? join(PACKAGE_ROOT, 'dist/page') : undefined,
    ...rest,
    nats: nats && shard ? { url: nats, shard } : undefined,
    tls: cert && key ? { cert: await readPem(cert), key: await readPem(key) } : undefined,
    allowOrigins: allowOrigin,
    saveSeconds: saveEvery,
    limits: { connections: maxConnections, connectionsPerAddress: maxPerAddress },
  });
  // Failures are reported below, once.
  const stop = (): void => void starting.then((server) => server.close()).catch(() => {});
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  // A save past the file-size limit must fail as on a full disk, and not end the process.
  if (process.platform !== 'win32') process.on('SIGXFSZ', () => {});
  await (await starting).closed;
}

function readPem(path: string): Promise<Buffer> {
  return readFile(path).catch(({ code }) => {
    throw new Error(`${path} cannot be read (${code}). Name a PEM file.`);
  });
}
