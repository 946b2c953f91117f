// npm run bench [-- --json] [-- NAME…] runs the files of rows/, each in a process of its own. A file's default export
// is a function that returns rows made with atMost or atLeast, and throws if a result is wrong.
import { spawnSync } from 'node:child_process';
import { readdirSync, writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, child: { type: 'string' } },
  allowPositionals: true,
});

if (values.child) {
  const { default: measure } = await import(`./rows/${values.child}.js`);
  writeSync(3, JSON.stringify(await measure()));
  process.exit(0);
}

const all = readdirSync(new URL('rows', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const unknown = positionals.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There are no rows named "${unknown}". Use any of: ${all.join(', ')}.`);
  process.exit(1);
}

const short = (number) => Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });
const rows = [];
for (const name of positionals.length > 0 ? positionals : all) {
  const args = ['--expose-gc', fileURLToPath(import.meta.url), '--child', name];
  const { status, output } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2, 'pipe'] });
  if (status !== 0) process.exit(1);
  for (const row of JSON.parse(output[3])) {
    rows.push(row);
    if (values.json) continue;
    const { met, ours, peer, unit, ratio, target, note } = row;
    console.log(`${met ? 'met   ' : 'MISSED'}  ${row.name}`);
    console.log(`        ${short(ours)} against ${short(peer)} ${unit}: ${short(ratio)}×, for ${target}`);
    if (note) console.log(`        ${note}`);
  }
}
if (values.json) console.log(JSON.stringify(rows, null, 2));
