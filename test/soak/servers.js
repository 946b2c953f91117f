// npm run soak:servers [-- KILLS] kills real shards and NATS while players travel, and checks what they had saved.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NATS_SERVER } from '../support/processes.js';
import { killDuringTravel } from './kills.js';

const kills = Number(process.argv[2] ?? 50);
if (!NATS_SERVER || !(kills > 0)) {
  console.error(NATS_SERVER ? 'Give a number of kills, such as 50.' : 'This needs nats-server. Install it first.');
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'runegate-soak-'));
const onKill = (done) => done % 5 === 0 && console.error(`${done} of ${kills} kills`);
const result = await killDuringTravel({ folder, kills, onKill });

for (const [victims, count] of Object.entries(result.kills)) console.log(`Killed ${victims} ${count} times.`);
console.log(`${result.journeys} journeys ended.`);
console.log(`${result.audits} audits of the saves found ${result.foundInTransit} travellers in transit.`);
if (result.problems.length > 0) {
  console.log(`${result.problems.join('\n')}\nThe data of NATS is kept in ${folder}.`);
  process.exitCode = 1;
} else {
  console.log('Every player and item exists exactly once.');
  rmSync(folder, { recursive: true });
}
