import { join as joinPath } from 'node:path';
import { defineItem, definePrefab, defineScene, Inventory, LanguageDocument, Player } from 'runegate';
import { expect, test } from 'vitest';
import { letter, masonsPlan } from '../../scenes/demo/scene/texts.ts';
import { ROOT } from '../support/cli.ts';
import { host, join } from '../support/hosting.ts';
import { meetingPlace, useOnlinePage } from '../support/online.ts';

const enter = useOnlinePage();

const PLANTED = { written: 'quincunx', spoken: 'zeugma', told: 'syzygy', carried: 'xebec' };
const OF_THE_DEMO = [letter('pond').title, masonsPlan.title, 'I chose wings', 'sold to the tortoise'];

const charm = defineItem(PLANTED.carried, { name: PLANTED.carried, description: PLANTED.carried });
const notice = definePrefab('notice', (entity) => {
  entity.add(LanguageDocument, { language: 'vale', title: PLANTED.written, pages: [`Mind the ${PLANTED.written}.`] });
});

const scene = defineScene({
  ...meetingPlace,
  prefabs: [...meetingPlace.prefabs!, charm, notice],
  player: meetingPlace.player!.extend('wanderer', (entity) => {
    entity.on('joined', () => entity.get(Player).name === 'Ana' && entity.get(Inventory).make(charm));
  }),
  setup: (world) => world.spawnAt(notice, { x: 55.5, y: 13.5 }),
});

test.each([
  ['Bo', 'who knows no runes', []],
  ['Fay', 'who is fluent', [PLANTED.written, PLANTED.spoken]],
])('of the planted words, the page of %s, %s, receives %j', async (name, _, expected) => {
  const server = await host({ page: joinPath(ROOT, 'dist/page') }, scene);
  const [ana, cy] = [await join(server, 'Ana'), await join(server, 'Cy')];
  const [files, frames] = [[], []];
  const reader = await enter(server, name, {
    prepare(page) {
      page.on('response', (response) => response.url().startsWith('http') && files.push(response.text()));
      page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(payload)));
    },
  });

  await reader.page.locator('.rg-prompt button', { hasText: 'Read' }).click();
  await reader.page.locator('.rg-scroll-text').waitFor();
  for (const line of ['/language vale', `Beware the ${PLANTED.spoken}`, '/language none']) ana.say(line);
  ana.say(`/tell Cy, The word is ${PLANTED.told}`);
  ana.say('That is all');
  await Promise.all([cy.hears(PLANTED.told), reader.sees('That is all')]);
  expect(JSON.stringify(ana.view.own.inventory)).toContain(PLANTED.carried);

  const scripts = (await Promise.all(files)).join();
  const everything = (scripts + frames.join()).toLowerCase();
  expect(Object.values(PLANTED).filter((word) => everything.includes(word))).toEqual(expected);
  expect(scripts).toContain('What is your name?');
  expect(OF_THE_DEMO.filter((phrase) => scripts.includes(phrase))).toEqual([]);
});
