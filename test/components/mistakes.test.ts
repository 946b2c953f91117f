import {
  Brain,
  defineItem,
  definePortal,
  definePrefab,
  defineScene,
  Inspectable,
  LanguageKnowledge,
  LanguagePrimer,
  LanguageTeacher,
  Shop,
  StateGraph,
  simulate,
  Talker,
  WorldMigrator,
  wait,
} from 'runegate';
import { expect, test } from 'vitest';

function firstTick(thing, more = {}) {
  simulate(defineScene({ id: 'lane', prefabs: [thing], setup: (world) => world.spawn(thing), ...more })).step();
}

const veil = defineItem('veil');

test.each([
  ['a bare node for a tree', (entity) => entity.add(Brain).run(wait(1)), 'Use run(defineBrain(node))'],
  ['a bare definition for a table', (entity) => entity.add(StateGraph).run({ id: 'door' }), 'Use run(defineStateGraph'],
  ['an unlisted language in speech', (entity) => entity.add(Talker, { language: 'elf' }), 'has no language "elf"'],
  [
    'an unlisted language in a description',
    (entity) => Object.assign(entity.add(Inspectable), { language: 'elf' }),
    'has no language "elf"',
  ],
  ['a teacher of nothing', (entity) => entity.add(LanguageTeacher), '"thing" teaches no language'],
  ['a primer of nothing', (entity) => entity.add(LanguagePrimer), '"thing" teaches no language'],
  [
    'an unlisted ware',
    (entity) => Object.assign(entity.add(Shop), { wares: [{ item: veil, stock: 1, price: [] }] }),
    `The shop of "thing" sells "veil". Add it to the scene's prefabs.`,
  ],
  ['a way to no world', (entity) => entity.add(WorldMigrator).setDestination('moon'), 'leads to "moon"'],
])('%s is reported before any player meets it', (_, build, message) => {
  expect(() => firstTick(definePrefab('thing', build))).toThrow(message);
});

test("a portal's misspelt destination is reported with the worlds that there are", () => {
  const gate = definePortal('gate', { destination: 'tonw' });
  expect(() => firstTick(gate, { worlds: { meadow: {}, town: {} } })).toThrow(
    `"gate" leads to "tonw", but the scene's worlds are: meadow, town.`,
  );
});

test('a language that the scene lists as a plain definition is reported', () => {
  const scholar = definePrefab('scholar', (entity) => entity.add(LanguageKnowledge, { levels: { hum: 1 } }));
  expect(() => firstTick(scholar, { languages: [{ id: 'hum', syllables: ['hu', 'mu'] }] })).toThrow(
    'Pass it through defineLanguage',
  );
});
