import { Chat, Inventory, LanguageKnowledge, simulate, Talker } from 'runegate';
import { plainText } from 'runegate/chat';
import { liraen, translate } from 'runegate/language';
import { describe, expect, test } from 'vitest';
import scene from '../../../scenes/test/scene.ts';
import { seat } from './table.ts';

const bubbles = (sim, name) =>
  sim.viewFor(name).events.flatMap((notice) => (notice.name === 'speech' ? plainText(notice.data.spans) : []));

function speakers() {
  const table = seat(['Ana', 'Bo', 'Cy']);
  table.type('Ana', '/learn liraen 5', '/language Liraen');
  return table;
}

describe('languages', () => {
  test('each listener hears what they understand, and the bubble agrees with the log', () => {
    const { sim, type } = speakers();
    type('Bo', '/learn liraen 3');
    const sentence = 'The granary burns at dawn';
    const heard = type('Ana', sentence);
    for (const [name, level] of Object.entries({ Ana: 5, Bo: 3, Cy: 0 })) {
      const words = translate(liraen, sentence, { level });
      expect(heard[name]).toBe(`Ana says in Liraen, "${words}"`);
      expect(bubbles(sim, name)).toEqual([words]);
    }
    expect(new Set(Object.values(heard)).size).toBe(3);
  });

  test.each(['/say', '/shout', '/tell Cy,', '/group', '/fc'])('what %s hides is in no part of the view', (command) => {
    const { sim, type } = speakers();
    type('Ana', '/friend Cy', '/invite Cy');
    type('Cy', '/accept');
    expect(type('Ana', `${command} Burn the <granary> {tonight}`).Cy).toContain('in Liraen');
    expect(JSON.stringify(sim.viewFor('Cy'))).not.toMatch(/burn|granary|tonight/i);
  });

  test('a line stays as it was heard when its listener learns more', () => {
    const { sim, type } = speakers();
    type('Ana', 'Burn the granary');
    type('Cy', '/learn liraen 5');
    expect(JSON.stringify(sim.viewFor('Cy').own.chat)).not.toContain('granary');
  });

  test('an examined description is as foreign in the log as elsewhere', () => {
    const { sim, type } = speakers();
    expect(type('Cy', '/examine herald').Cy).toBe(`Herald: ${translate(liraen, 'Burn the granary.', 0)}`);
    expect(JSON.stringify(sim.viewFor('Cy'))).not.toContain('granary');
    expect(type('Ana', '/examine herald').Ana).toBe('Herald: Burn the granary.');
  });

  test('protected names, the names of players and links stay, in bubble and log', () => {
    const { sim, type } = speakers();
    const words = `Mira, ${translate(liraen, 'run', 0)}! Bo https://example.org/map`;
    expect(type('Ana', 'Mira, run! Bo https://example.org/map').Cy).toBe(`Ana says in Liraen, "${words}"`);
    expect(bubbles(sim, 'Cy')).toEqual([words]);
  });

  test('understanding, speaking and reading are honoured separately', () => {
    const { sim, type } = speakers();
    sim.player('Bo').get(LanguageKnowledge).setLevel('liraen', 5, 'understand');
    sim.player('Cy').get(LanguageKnowledge).setLevel('liraen', 5, 'read');
    const heard = type('Ana', 'granary');
    expect(heard.Bo).toContain('granary');
    expect(heard.Cy).not.toContain('granary');
    expect(type('Bo', '/language liraen').Bo).toBe('You do not speak Liraen fluently.');
    expect(type('Bo', '/examine herald').Bo).not.toContain('granary');
  });

  test('a speaker who forgets the language is told, and nothing goes out in plain speech', () => {
    const { type } = speakers();
    expect(type('Ana', '/learn liraen 4', 'secret')).toEqual({ Ana: expect.stringContaining('no longer speak') });
  });

  test('filters see only what the reader sees', () => {
    const { type } = speakers();
    type('Bo', '/learn liraen 5', '/block gold');
    type('Cy', '/block gold', '/replace gold, tin');
    const heard = type('Ana', 'gold');
    expect(heard.Bo).toBeUndefined();
    expect(heard.Cy).toBe(`Ana says in Liraen, "${translate(liraen, 'gold', 0)}"`);
  });
});

describe('routing', () => {
  test('speech carries to those nearby, and a shout to the whole of one world', () => {
    const { type, place, travel } = seat(['Ana', 'Bo', 'Cy', 'Di']);
    place('Cy', 19, 19);
    travel('Di', 'cavern');
    expect(Object.keys(type('Ana', 'hello'))).toEqual(['Ana', 'Bo']);
    expect(Object.keys(type('Ana', '/shout hello'))).toEqual(['Ana', 'Bo', 'Cy']);
  });

  test('a tell to Bo Reed reaches Bo Reed only', () => {
    const { type } = seat(['Ana', 'Bo', 'Bo Reed']);
    expect(type('Ana', '/TELL bo reed, hi')).toEqual({
      Ana: 'Ana tells Bo Reed, "hi"',
      'Bo Reed': 'Ana tells you, "hi"',
    });
    expect(type('Ana', '/tell Bo Red, hi')).toEqual({ Ana: 'No player is called "Bo Red". Did you mean Bo Reed?' });
  });

  test('a mistyped command suggests the nearest, and nothing is sent', () => {
    const { type } = seat(['Ana', 'Bo']);
    expect(type('Ana', '/tlel Bo, secret')).toEqual({ Ana: 'There is no command /tlel. Did you mean /tell?' });
  });

  test("a player's escapes are dropped and their markup is text", () => {
    const { sim, type } = seat(['Ana', 'Bo']);
    expect(type('Ana', '\x1b[31m<b>x</b>\n[Server] y').Bo).toBe('Ana says, "<b>x</b> [Server] y"');
    expect(sim.viewFor('Bo').own.chat.lines[0].spans.map(({ color }) => color)).toEqual(['friendly', undefined]);
  });

  test('staff get past every ignore list and spam filter', () => {
    const { sim, type } = seat(['Ana', 'Bo']);
    type('Bo', '/ignore Ana', '/block rules', '/replace mind, break');
    sim.leave('Ana');
    sim.join('Ana', { roles: ['staff'] });
    expect(type('Ana', 'mind the rules').Bo).toBe('[Staff] Ana says, "mind the rules"');
  });
});

describe('history', () => {
  test('a loaded log has the same foreign words and colours', () => {
    const { sim, type } = speakers();
    type('Ana', 'Burn it', '/learn skarn 5', '/language skarn', 'Burn it');
    sim.player('Ana').get(Chat).say('Burn \x1b[31mit');
    type('Cy', '/examine herald', '/help');
    const { lines } = sim.viewFor('Cy').own.chat;
    expect(lines).toHaveLength(5);
    expect(simulate(scene, { save: sim.save() }).viewFor('Cy').own.chat.lines).toEqual(lines);
  });

  test('a character that repeats itself within 20 lines gets a bubble but no line', () => {
    const { sim, type, during } = seat(['Ana']);
    const talker = sim.world
      .query(Talker)
      .find(({ prefab }) => prefab === 'herald')!
      .get(Talker);
    const cry = () => during(() => talker.say('Hear ye', { language: null })).Ana;
    expect([cry(), cry()]).toEqual(['Herald says, "Hear ye"', undefined]);
    expect(bubbles(sim, 'Ana')).toEqual(['Hear ye', 'Hear ye']);
    type('Ana', ...Array(19).fill('same'));
    expect(cry()).toBeUndefined();
    type('Ana', 'same');
    expect(cry()).toBe('Herald says, "Hear ye"');
  });

  test('the last 100 lines come back on rejoining, each once', () => {
    const { sim, type } = seat(['Ana']);
    type('Ana', ...Array.from({ length: 105 }, (_, at) => `line ${at + 1}`));
    sim.leave('Ana');
    sim.step();
    sim.join('Ana');
    const texts = sim.viewFor('Ana').own.chat.lines.map(({ spans }) => plainText(spans));
    expect(texts).toEqual(Array.from({ length: 100 }, (_, at) => `Ana says, "line ${at + 6}"`));
  });

  test('the view is one object while nothing changes, and an old one is never changed', () => {
    const { sim, type } = seat(['Ana', 'Bo']);
    type('Ana', 'one');
    const before = sim.viewFor('Ana').own.chat;
    const copy = structuredClone(before);
    sim.step(10);
    expect(sim.viewFor('Ana').own.chat).toBe(before);
    type('Ana', 'two');
    expect(sim.viewFor('Ana').own.chat.commands).toBe(before.commands);
    type('Ana', '/alias /x /say', '/nickname b, Bo', '/clear');
    expect(before).toEqual(copy);
    expect(sim.viewFor('Ana').own.chat).toMatchObject({ lines: [], nicknames: ['b'], names: ['Ana', 'Bo'] });
  });
});

describe('limits', () => {
  test('a line may hold 300 characters, however they are encoded', () => {
    const { type } = seat(['Ana', 'Bo']);
    expect(type('Ana', '😀'.repeat(300)).Bo).toContain('😀');
    expect(type('Ana', 'a'.repeat(301))).toEqual({ Ana: 'A line can hold 300 characters, so that one was not sent.' });
  });

  test('a flood stops at 20 lines with one warning, and then four a second pass', () => {
    const { sim, during } = seat(['Ana', 'Bo']);
    const flood = () =>
      during(() => {
        for (let line = 0; line < 50; line++) sim.send('Ana', { type: 'chat', line: 'spam' });
        sim.step(30);
      });
    const first = flood();
    expect(first.Bo.split('\n')).toHaveLength(20);
    expect(first.Ana.split('\n').slice(20)).toEqual(['You can send 4 lines a second. What came faster was not sent.']);
    expect(flood().Bo.split('\n')).toHaveLength(4);
  });

  test('an expansion may hold 600 characters', () => {
    const { type } = seat(['Ana', 'Bo the Long-Winded']);
    type('Ana', '/target Bo');
    expect(type('Ana', '%t '.repeat(40))).toEqual({ Ana: expect.stringContaining('more than 600 characters') });
    type('Ana', `/replace a, ${'b'.repeat(100)}`);
    expect(type('Bo the Long-Winded', 'aaaaaaa').Ana).toMatch(
      /"aaaaaaa"\nYour replacements would make that line too long/,
    );
  });

  test.each([
    '/alias /a# /say',
    '/nickname n#, Bo',
    '/macro m#, /say',
    '/block b#',
    '/filterword f#',
    '/replace r#, x',
  ])('a list holds 50 entries of 60 characters: %s', (pattern) => {
    const { type } = seat(['Ana']);
    const add = (mark) => type('Ana', pattern.replace('#', mark)).Ana;
    expect(add('x'.repeat(60))).toBe('That is longer than 60 characters.');
    const answers = Array.from({ length: 51 }, (_, at) => add(at));
    expect(answers.findIndex((answer) => answer.startsWith('You can keep 50'))).toBe(50);
    expect(add(7)).toBe(answers[7]);
  });

  test('a chat input without a line is refused', () => {
    const { sim } = seat(['Ana']);
    sim.send('Ana', { type: 'chat', line: 7 });
    sim.step();
    expect(sim.viewFor('Ana').events.at(-1)).toMatchObject({ name: 'refused', data: { reason: 'badInput' } });
  });
});

test('saving in the middle of a conversation changes nothing', () => {
  const lines = ['/invite Bo', '/alias /o /offer', '/trade Bo', '/o 2 coin', '/sprint', '/stuck', '/roll', '/g hi'];
  const play = (saveAt) => {
    let sim = simulate(scene);
    for (const name of ['Ana', 'Bo']) sim.join(name);
    sim.player('Ana').get(Inventory).make(scene.currency, 5);
    for (let tick = 0; tick < 20; tick++) {
      if (tick === saveAt) sim = simulate(scene, { save: sim.save() });
      const [name, line] = tick % 2 ? ['Bo', '/accept'] : ['Ana', lines[tick / 2] ?? 'bye'];
      sim.send(name, { type: 'chat', line });
      sim.step();
    }
    sim.longUpdate(6);
    return [sim.hash(), sim.viewFor('Ana').own.chat];
  };
  const unbroken = play(-1);
  for (let tick = 0; tick < 20; tick += 3) expect(play(tick)).toEqual(unbroken);
});
