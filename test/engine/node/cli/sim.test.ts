import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runegate, temporaryFolder } from '../../../support/cli.ts';

/** A folder with these files, and `runegate` run in it with words as a shell would split them. */
function workshop(files = {}) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const run = (line) => runegate(line.split(' '), { cwd });
  const json = async (line) => {
    const { stdout, stderr, code } = await run(`${line} --json`);
    expect({ code, stderr: stderr.replace(/^tick .*\n/gm, '') }).toEqual({ code: 0, stderr: '' });
    return JSON.parse(stdout);
  };
  return { cwd, run, json };
}

const LEAKY = `
import { Component, definePrefab, defineScene } from 'runegate';
class Drip extends Component {
  static readonly id = 'drip';
  state = { drops: 0 as number };
  update(): void { this.state.drops++; }
}
const tap = definePrefab('tap', (entity) => { entity.add(Drip); });
export default defineScene({
  id: 'sink',
  prefabs: [tap],
  invariants: { dry: ([world]) => (world.query(Drip)[0].get(Drip).state.drops > 40 ? 'The sink overflows.' : undefined) },
  setup(world) { world.spawn(tap); },
});`;

test('the demo with bots, saved and resumed across processes twice in a row, matches the unbroken run', async () => {
  const { json } = workshop();
  const unbroken = await json('sim demo --bots 4 --seed 7 --ticks 1500');
  await json('sim demo --bots 4 --seed 7 --ticks 411 --save a');
  await json('sim demo --load a --ticks 589 --save a');
  const { tick, hash, events } = await json('sim demo --bots 4 --load a --ticks 500');
  expect({ tick, hash, events }).toEqual({ tick: 1500, hash: unbroken.hash, events: unbroken.events });
  expect((await json('sim demo --bots 4 --seed 8 --ticks 1500')).hash).not.toBe(hash);
});

test('through faults, the bots of the demo learn, trade and migrate, with no violation', async () => {
  const { events, violations, faults } = await workshop().json('sim demo --bots 8 --ticks 9000 --faults');
  expect(violations).toEqual([]);
  for (const count of [events.learned, events.traded, events.migrated, faults.crashInTransfer])
    expect(count).toBeGreaterThan(0);
});

test('a recording replays to the same result', async () => {
  const { json, run } = workshop();
  const recorded = await json('sim test --bots 3 --ticks 500 --faults --record run');
  expect(await json('replay run')).toEqual({ ...recorded, matches: true });
  expect((await run('replay run')).stdout).toContain('The hash matches the recording.');
});

describe("a user's scene in TypeScript", () => {
  test('is found again by its recording, which notices when it has changed', async () => {
    const { cwd, json, run } = workshop({ 'sink.ts': LEAKY });
    const { hash } = await json('sim sink.ts --ticks 20 --record run');
    mkdirSync(join(cwd, 'moved'));
    for (const name of ['sink.ts', 'run']) renameSync(join(cwd, name), join(cwd, 'moved', name));
    expect((await json('replay moved/run')).hash).toBe(hash);
    writeFileSync(join(cwd, 'other.ts'), LEAKY.replace('drops++', 'drops += 2'));
    expect(await run('replay moved/run --scene other.ts')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The replay differs'),
    });
  });

  test('may log, and --json still prints one object', async () => {
    const { run } = workshop({ 'sink.ts': LEAKY.replace('this.state.drops++', "console.log('drip')") });
    const { stdout, stderr } = await run('sim sink.ts --ticks 2 --json');
    expect([JSON.parse(stdout).tick, stderr]).toEqual([2, 'drip\ndrip\n']);
  });

  test('has its violations reported, with the command that reproduces them', async () => {
    const { code, stdout } = await workshop({ 'sink.ts': LEAKY }).run('sim sink.ts --ticks 90 --seed 3');
    expect(code).toBe(1);
    expect(stdout).toContain(
      'VIOLATION of "dry" at tick 60: The sink overflows.\nReproduce with: runegate sim sink.ts --seed 3 --ticks 90\n',
    );
  });
});

describe('a script', () => {
  const script =
    '{"tick": 90, "player": "Zoë", "input": {"type": "chat", "line": "/say Café"}}\n{"tick": 1, "player": "Bo"}\n';

  test('reads alike however it was saved', async () => {
    const windows = `${script.replaceAll('\n', '\r\n')}\r\n`;
    const files = {
      plain: script,
      marked: `\ufeff${windows}`,
      wide: Buffer.from(`\ufeff${windows}`, 'utf16le'),
      old: Buffer.from(windows, 'latin1'),
    };
    const { json } = workshop(files);
    const [plain, ...others] = await Promise.all(
      Object.keys(files).map((name) => json(`sim test --ticks 100 --script ${name}`)),
    );
    expect(plain.chat.Bo.at(-1)).toMatch(/Zoë.*Café/);
    expect(others).toEqual([plain, plain, plain]);
  });
});

describe('a mistake gets one line with its cause', () => {
  test.each([
    ['sim nowhere', 'There is no scene or file named "nowhere". Use demo, test'],
    ['sim empty.js', 'empty.js does not export a scene'],
    ['sim broken.ts', 'broken.ts cannot be loaded'],
    ['sim test --ticks 1.5', 'Give a whole number from 0'],
    ['sim test --sead 1', 'Did you mean --seed?'],
    ['sim test --load nothing', 'nothing does not exist'],
    ['sim test --save no/such/folder', 'its folder is missing'],
    ['sim test --script bad.jsonl', 'bad.jsonl, line 2: "tick" must be a whole number'],
    ['sim test --script bad.jsonl --save bad.jsonl', 'would be overwritten'],
    ['sim empty.js --save empty.js', 'would be overwritten'],
    ['sim test --script blank.jsonl', 'blank.jsonl is empty'],
    ['sim test --save -', '"-" is not a plain file'],
    ['sim test --record runs/', 'runs/ is a folder'],
    ['sim burst.ts', 'In tick 41: The pipe bursts.'],
    ['replay empty.js', 'empty.js: This is not a Runegate recording'],
  ])('%s', async (line, cause) => {
    const files = {
      'empty.js': 'export {};',
      'blank.jsonl': '\r\n',
      'broken.ts': 'const = ;',
      'burst.ts': LEAKY.replace(
        'this.state.drops++',
        "if (++this.state.drops > 40) throw new Error('The pipe bursts.')",
      ),
      'bad.jsonl': '\n{"tick": -1, "player": "Ana"}',
    };
    const { code, stdout, stderr } = await workshop(files).run(line);
    expect({ code, stdout, lines: stderr.split('\n').length }).toEqual({ code: 1, stdout: '', lines: 2 });
    expect(stderr).toContain(cause);
  });

  test('such as asking for fewer bots than a save has', async () => {
    const { run } = workshop();
    await run('sim test --ticks 1 --bots 2 --save a');
    expect((await run('sim test --load a --bots 0')).stderr).toContain('a has 2 bots, who carry on');
  });

  test('and a save that cannot be read is left alone', async () => {
    const { cwd, run } = workshop();
    await run('sim test --ticks 1 --save a');
    expect((await run('sim demo --load a --save a')).stderr).toContain(
      'a: The save is of the scene "test", not "demo"',
    );
    const cut = readFileSync(join(cwd, 'a'), 'utf8').slice(0, 999);
    writeFileSync(join(cwd, 'a'), cut);
    expect((await run('sim test --load a --save a')).stderr).toContain('a: The save is truncated');
    expect(readFileSync(join(cwd, 'a'), 'utf8')).toBe(cut);
  });
});
