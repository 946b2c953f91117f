// npm run soak [-- SEEDS] runs the test scene through faults on many seeds, and counts what really happened.
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { simulate } from '../../dist/index.js';
import scene from '../../dist/scenes/test/scene.js';
import { STORM, weather } from './storm.js';

const reproduce = (seed) => `runegate sim test --seed ${seed} --bots 4 --ticks ${STORM} --faults`;

function work({ first, step, seeds }) {
  for (let seed = first; seed <= seeds; seed += step) {
    try {
      const { events, faults, violations } = weather(simulate, scene, seed);
      parentPort.postMessage({ seed, violations, counts: { transfers: events.migrated ?? 0, ...faults } });
    } catch (cause) {
      throw new Error(`Seed ${seed} threw. Reproduce with: ${reproduce(seed)}`, { cause });
    }
  }
}

async function lead(seeds) {
  const totals = {};
  let [done, failed] = [0, 0];
  const hear = ({ seed, violations, counts }) => {
    for (const [name, count] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + count;
    for (const { tick, invariant, message } of violations) {
      console.log(`Seed ${seed}, tick ${tick}, "${invariant}": ${message}`);
      console.log(`  Reproduce with: ${reproduce(seed)}`);
    }
    if (violations.length > 0) failed++;
    if (++done % 50 === 0) console.error(`${done} of ${seeds} seeds`);
  };
  const step = availableParallelism();
  const workers = Array.from(
    { length: step },
    (_, at) => new Worker(new URL(import.meta.url), { workerData: { first: at + 1, step, seeds } }),
  );
  await Promise.all(
    workers.map((worker) => new Promise((end, fail) => worker.on('message', hear).on('exit', end).on('error', fail))),
  );
  for (const [name, count] of Object.entries(totals))
    console.log(`${name.padEnd(16)}${count.toLocaleString('en').padStart(10)}`);
  console.log(`${done - failed} of ${seeds} seeds passed.`);
  process.exitCode = done - failed === seeds ? 0 : 1;
}

if (isMainThread) await lead(Number(process.argv[2] ?? 1000));
else work(workerData);
