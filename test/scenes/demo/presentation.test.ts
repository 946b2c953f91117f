import { simulate } from 'runegate';
import { expect, test } from 'vitest';
import demo from '../../../scenes/demo/scene/index.ts';
import { usePage } from '../../support/pages.ts';

const open = usePage('test/scenes/demo/studio');

const playing = (clip) => ({ animator: { clip, startedAt: 0, seconds: 1 } });
const given = (goods) => ({
  'construction-site': { needs: Object.entries(goods).map(([prefab, given]) => ({ prefab, given })) },
});
const walking = (x, y) => ({ locomotor: { moving: true, facing: { x, y } } });

test('all that a player sees or carries in a whole game has a look, and all that is carried has an icon', async () => {
  const [seen, carried] = [new Set(), new Set()];
  const sim = simulate(demo, { seed: 1, bots: 1 });
  while (sim.viewFor('Bot 1').own.quest?.goal !== 'epilogue' && sim.world.tick < 20_000) {
    sim.step(15);
    const { entities, own } = sim.viewFor('Bot 1');
    for (const { prefab } of entities) seen.add(prefab);
    for (const { prefab } of own.inventory?.slots.filter(Boolean) ?? []) carried.add(prefab);
  }
  const page = await open();
  const { looks, icons } = await page.evaluate(() => studio.ids);
  // The ground shows the water, and the ways to and from the cave are plain rock.
  const unseen = ['cave-mouth-effect', 'cave-stairs-effect', 'water'];
  expect(seen).toContain('gate');
  expect([...seen].filter((id) => !looks.includes(id) && !unseen.includes(id))).toEqual([]);
  expect([...carried].filter((id) => !icons.includes(id))).toEqual([]);
});

test('no picture is cut short by its own box', async () => {
  const states = [
    {},
    { source: { left: 1 }, sleeper: { asleep: true }, bell: { sign: 'sun' } },
    ...[2, 3, 4].map((phase) => ({ portal: { phase } })),
    given({ stone: 6 }),
    ...['talk', 'trade', 'spawnLoop'].map(playing),
    ...['wanderer', 'fox', 'owl', 'stag'].flatMap((id) =>
      [walking(1, 0), walking(0, 1), walking(0, -1)].map((parts) => ({ ...parts, character: { id } })),
    ),
  ];
  const page = await open();
  expect(await page.evaluate((states) => studio.cropped(states), states)).toEqual([]);
});

test('a portal looks different in every state, in every phase of building and with each piece given', async () => {
  const site = (phase, clip) => ['gate-site', { portal: { kind: 'construction', phase }, ...playing(clip) }];
  const sights = [
    ...['arrival', 'gate'].flatMap((id) =>
      ['idle', 'spawnStart', 'spawnLoop', 'spawnEnd'].map((clip) => [id, playing(clip)]),
    ),
    ...[1, 2, 3, 4].map((phase) => site(phase, 'idle')),
    ...[2, 3, 4].map((phase) => site(phase, `phase${phase}`)),
    ...[1, 2, 3, 4, 5, 6].map((stone) => ['gate-site', given({ stone })]),
    ...[0, 1, 2, 3].map((crystal) => ['gate-site', given({ stone: 6, keystone: 1, crystal })]),
    site(1, 'placing'),
    site(4, 'constructed'),
    ['gate', { portal: { kind: 'finished', keyNear: true } }],
  ];
  const page = await open();
  const portraits = await page.evaluate(
    (sights) => sights.map(([id, parts]) => studio.portrait(id, parts, 10)),
    sights,
  );
  expect(new Set(portraits).size).toBe(sights.length);
});

test('tiles of ground meet without a seam, at water, paving, tracks and the edge of the world', async () => {
  // biome-ignore format: one tile of each kind
  const tiles = [['surface', 8, 24], ['surface', 24, 8], ['surface', 24, 24], ['surface', 0, 40], ['cave', 0, 8], ['cave', 16, 8]];
  const page = await open();
  const seams = await page.evaluate((tiles) => tiles.map((tile) => studio.seam(...tile)), tiles);
  expect(Math.max(...seams)).toBeLessThan(0.001);
});

test('every sound can be heard, none clips, and none clicks as it ends or comes round', async () => {
  const page = await open();
  const levels = await page.evaluate(() => studio.levels());
  expect(levels.length).toBeGreaterThan(0);
  expect(levels.filter(({ peak, jump }) => !(peak > 0.5 && peak <= 1 && jump < 0.4))).toEqual([]);
});
