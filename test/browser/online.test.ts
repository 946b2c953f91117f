import { cpSync, readFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, temporaryFolder } from '../support/cli.ts';
import { host } from '../support/hosting.ts';
import { broker, natsTest } from '../support/nats.ts';
import { meetingPlace, useOnlinePage } from '../support/online.ts';

const enter = useOnlinePage();
const page = joinPath(ROOT, 'dist/page');

async function meetAndTravel(server) {
  const [ana, bo] = [await enter(server, 'Ana'), await enter(server, 'Bo')];
  let loads = 0;
  for (const { page } of [ana, bo]) page.on('load', () => loads++);

  for (const [walker, watcher] of [
    [ana, bo],
    [bo, ana],
  ]) {
    const start = await watcher.tagOf(walker.name);
    await walker.stroll('w', async () => (await watcher.tagOf(walker.name)).y < start.y - 20);
  }

  await ana.say('/language vale');
  await ana.say('The water is deep');
  await ana.sees('The water is deep');
  await bo.page.locator('.rg-chat-log .rg-foreign').first().waitFor({ state: 'attached' });
  expect(await bo.page.locator('body').textContent()).not.toContain('water is deep');

  await ana.say('/trade Bo');
  await bo.sees('trade');
  await bo.say('/trade Ana');
  await ana.page.getByRole('button', { name: /Offer one of .*Amber/ }).click();
  await bo.page.locator('.rg-offers [aria-label*=Amber]').waitFor();
  await ana.page.getByRole('button', { name: 'Agree' }).click();
  await bo.page.getByText('Ana agrees.').waitFor();
  await bo.page.getByRole('button', { name: 'Agree' }).click();
  await bo.page.getByText('The exchange is done.').first().waitFor();

  for (const traveller of [ana, bo]) {
    const wayDown = traveller.page.locator('.rg-prompt button', { hasText: 'Enter' });
    await traveller.stroll('w', () => wayDown.isVisible());
    await wayDown.click();
    await traveller.page.locator('.rg-name').waitFor({ state: traveller === ana ? 'detached' : 'visible' });
  }
  await bo.say('/location');
  await bo.sees('in cave.');
  await bo.page.keyboard.press('i');
  await bo.page.locator('[data-panel=inventory] [aria-label*=Amber]').waitFor();
  expect(loads).toBe(0);
}

test('two pages see each other walk, chat, trade and take the portal', { timeout: 300_000 }, async () => {
  await meetAndTravel(await host({ page }, meetingPlace));
});

natsTest('two pages do the same on two shards over NATS', { timeout: 300_000 }, async () => {
  const { url } = await broker();
  const surface = await host({ page, nats: { url, shard: 'surface' } }, meetingPlace);
  const cave = await host({ page, nats: { url, shard: 'cave' } }, meetingPlace);
  await meetAndTravel(surface);
  expect([surface.health().players, cave.health().players]).toEqual([0, 2]);
});

test('a page keeps its player through a reload and a restart, and shows how the connection is', async () => {
  const first = await host({ page }, meetingPlace);
  const ana = await enter(first, 'Ana');
  await ana.say('Before');
  await ana.sees('Before');
  await ana.page.reload();
  await ana.sees('Before');

  await first.close();
  await ana.page.getByRole('heading', { name: 'Reconnecting…' }).waitFor();
  await host({ page, data: first.data, port: first.port }, meetingPlace);
  await ana.page.locator('[data-status=online]').waitFor();
  await ana.say('After');
  await ana.sees('After');
});

test('a name that is taken is refused in the form, and markup in a name stays text', async () => {
  const server = await host({ page }, meetingPlace);
  const ana = await enter(server, 'Ana');
  const stranger = await enter(server, 'ana', { refused: true });
  await stranger.page.getByRole('alert').getByText('That name belongs to another player.').waitFor();

  await stranger.giveName('<img src=x onerror=alert(1)>');
  await ana.tagOf('<img src=x onerror=alert(1)>');
  expect(await ana.page.locator('img[src=x]').count()).toBe(0);
});

test("a browser's tokens of format 1 still reclaim their names", async () => {
  const fixtures = joinPath(ROOT, 'test/engine/node/fixtures');
  const data = temporaryFolder();
  cpSync(joinPath(fixtures, 'data-1/accounts'), joinPath(data, 'accounts'), { recursive: true });
  const server = await host({ page, data }, meetingPlace);
  const slot = `runegate:players:${server.url.replace('http', 'ws')}play`;
  const entry = [slot, readFileSync(joinPath(fixtures, 'keyring-1.json'), 'utf8')];

  await enter(server, 'Ana', { prepare: (tab) => tab.addInitScript((pair) => localStorage.setItem(...pair), entry) });
  expect(server.logged).toContainEqual(expect.objectContaining({ event: 'joined', player: 'Ana' }));
});
