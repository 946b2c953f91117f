import { broadcast, simulate } from 'runegate';
import { expect, test } from 'vitest';
import scene from '../../../scenes/test/scene.ts';
import { seat } from './table.ts';

function apart(options = {}) {
  const table = seat(['Ana', 'Bo', 'Cy'], options);
  table.travel('Bo', 'cavern');
  return table;
}

test('tells and replies cross between worlds, each through its listener’s knowledge', () => {
  const { type } = apart();
  expect(type('Ana', '/tell bo, hi')).toEqual({ Ana: 'Ana tells Bo, "hi"', Bo: 'Ana tells you, "hi"' });
  type('Bo', '/learn skarn 5', '/language skarn');
  expect(type('Bo', '/r granary').Ana).toMatch(/^Bo tells you in Skarn, "[^a-z]+"$/);
});

test('a group and a guild span worlds, and outlast a save', () => {
  const { sim, type } = apart();
  expect(type('Bo', '/invite Ana').Ana).toBe('Bo invites you to a group. Answer /accept or /decline.');
  expect(type('Ana', '/accept')).toEqual({ Ana: 'Ana joins the group.', Bo: 'Ana joins the group.' });
  type('Cy', '/guildcreate Night Owls', '/guildinvite Bo');
  type('Bo', '/accept');
  expect(type('Bo', '/invite Ana')).toEqual({ Bo: 'Ana is already in a group.' });

  const later = seat([], { save: sim.save() });
  expect(later.type('Bo', '/g here')).toEqual({ Ana: 'Bo tells the group, "here"', Bo: 'Bo tells the group, "here"' });
  expect(Object.keys(later.type('Bo', '/guem waves'))).toEqual(['Bo', 'Cy']);
  expect(later.sim.viewFor('Bo').own.chat.channels).toEqual(['group', 'guild']);
});

test('a group survives a crash of the master', () => {
  const { sim, type } = apart({ faults: {} });
  type('Bo', '/invite Ana');
  type('Ana', '/accept');
  sim.step(30);
  sim.crash('meadow');
  sim.step(90);
  expect(type('Ana', '/grouplist').Ana).toBe('Your group: Bo (cavern), Ana (meadow)');
});

test('a group holds eight, and an invitation lapses after two minutes', () => {
  const guests = [...'BCDEFGHI'];
  const { sim, type } = seat(['Ana', 'Late', ...guests]);
  type('Ana', '/invite Late');
  sim.longUpdate(120);
  sim.step();
  expect(type('Late', '/accept').Late).toBe('You have no invitation to answer.');
  type('Ana', ...guests.map((name) => `/invite ${name}`));
  expect(guests.map((name) => type(name, '/accept')[name]).slice(-2)).toEqual([
    'H joins the group.',
    'A group holds at most 8 members.',
  ]);
});

test('a tell reaches a traveller once, at whatever point of the journey it is sent', () => {
  for (let delay = 0; delay < 6; delay++) {
    for (const [from, to] of [
      ['cavern', 'meadow'],
      ['meadow', 'cavern'],
    ]) {
      const { sim, during, travel } = seat(['Ana', 'Bo']);
      if (from === 'cavern') travel('Bo', from);
      const heard = during(() => {
        sim.worlds[from].shard.migrate(sim.player('Bo'), to);
        sim.step(delay);
        sim.send('Ana', { type: 'chat', line: '/tell Bo, wait' });
        sim.step(30);
      });
      expect(heard).toEqual({ Ana: 'Ana tells Bo, "wait"', Bo: 'Ana tells you, "wait"' });
    }
  }
});

test('tells arrive once and in order over a bus that drops, repeats and reorders', () => {
  const { sim, type, during } = seat(['Ana', 'Bo'], { faults: { drop: 0.2, repeat: 0.2, delay: 0.3 } });
  sim.step(60);
  sim.world.shard.migrate(sim.player('Bo'), 'cavern');
  const numbers = Array.from({ length: 20 }, (_, at) => at);
  const heard = during(() => {
    type('Ana', ...numbers.map((number) => `/tell Bo, ${number}`));
    sim.step(600);
  });
  expect(heard.Bo.split('\n')).toEqual(numbers.map((number) => `Ana tells you, "${number}"`));
  for (const fault of ['drop', 'repeat', 'delay']) expect(sim.faults![fault]).toBeGreaterThan(0);
});

test('a sender is told when a tell cannot arrive', () => {
  const { sim, type } = apart();
  sim.leave('Bo');
  expect(type('Ana', '/tell Bo, hi').Ana).toContain('Bo could not be reached, and did not get your tell.');
  expect(type('Ana', '/tell Bo, hi')).toEqual({ Ana: 'Bo is not online.' });
  sim.join('Bo');
  sim.step(10);
  sim.disconnect('cavern');
  sim.step(100);
  expect(type('Ana', '/tell Bo, hi')).toEqual({ Ana: "Bo's world cannot be reached just now." });
  expect(type('Bo', '/guildcreate Moles').Bo).toContain('the main world is out of reach');
});

test('lists and settings travel, and are saved', () => {
  const { sim, type, travel } = seat(['Ana', 'Bo', 'Cy']);
  type(
    'Ana',
    '/alias /b /tell bobby,',
    '/nickname bobby, Bo',
    '/mood sad',
    '/concise',
    '/ignore Cy',
    '/replace omg, oh',
  );
  travel('Ana', 'cavern');
  const later = seat([], { save: sim.save() });
  expect(later.type('Ana', '/b hi').Ana).toBe('[To Bo] Sad, Ana: hi');
  expect(later.type('Bo', '/r omg').Ana).toBe('[Tell] Bo: oh');
  expect(later.type('Cy', '/tell Ana, hi').Ana).toBeUndefined();
  expect(later.type('Cy', '/invite Ana').Ana).toBeUndefined();
});

test('friends hear of comings and goings, and staff are known, in every world', () => {
  const { sim, type, during } = apart({ staff: ['Cy'] });
  expect(type('Bo', '/ignore Cy').Bo).toBe('Cy is staff, and cannot be ignored.');
  type('Bo', '/friend Ana');
  const after = (act) => during(() => [act(), sim.step(5)]);
  expect(after(() => sim.leave('Ana'))).toEqual({ Bo: 'Ana has gone offline.' });
  expect(after(() => sim.join('Ana'))).toEqual({ Bo: 'Ana is online.' });
});

test('broadcasts and votes reach every world once', () => {
  const { sim, type, during } = apart();
  const all = (text) => ({ Ana: text, Bo: text, Cy: text });
  expect(during(() => [broadcast(sim.worlds.cavern, 'Dusk'), sim.step(9)])).toEqual(all('[Server] Dusk'));
  expect(type('Bo', '/callvote Rest?')).toEqual(all('Bo calls a vote: Rest?\nAnswer /vote yes or /vote no.'));
  type('Ana', '/vote yes');
  type('Cy', '/vote no');
  expect(type('Bo', '/vote YES').Ana).toBe('The vote on "Rest?" ends in yes (yes 2, no 1).');
});

test('bots that chat through faults break no invariant and throw nothing', () => {
  const sim = simulate(scene, { bots: 4, faults: true, seed: 3 });
  sim.step(900);
  sim.stopFaults();
  sim.step(700);
  expect(sim.violations).toEqual([]);
  expect(sim.events.chatRelayed).toBeGreaterThan(0);
});
