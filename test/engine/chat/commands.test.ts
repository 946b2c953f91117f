import { arg, CommandTable, defineCommand } from 'runegate/chat';
import { expect, test } from 'vitest';

const echo = (name, args, more = {}) =>
  defineCommand({ name, help: name, args, run: (_, values) => `${name} ${JSON.stringify(values)}`, ...more });

const table = () =>
  new CommandTable([
    echo('say', { text: arg.text() }),
    echo('emote', { text: arg.text() }),
    echo('tell', { name: arg.name(), text: arg.text() }, { synonyms: ['t'] }),
    echo('brew', { kind: arg.choice('tea', 'ale'), cups: arg.optional(arg.integer({ min: 1, max: 9 })) }),
    echo('wait', { seconds: arg.number() }),
    echo('ban', {}, { role: 'staff' }),
    echo('fly', {}, { when: (actor) => actor === 'bird' }),
  ]).reserve('duel', 'challenge');

const names = ['Bo', 'Bo Reed', 'Cy Lark'];
const run = (line, context = {}) => table().run('ana', line, { names, ...context });

test.each([
  ['hello', 'say {"text":"hello"}'],
  [':waves', 'emote {"text":"waves"}'],
  [':) hi', 'say {"text":":) hi"}'],
  [':D', 'say {"text":":D"}'],
  ['/T bo reed, hi, you', 'tell {"name":"Bo Reed","text":"hi, you"}'],
  ['／tell Bo，你好', 'tell {"name":"Bo","text":"你好"}'],
  ['/tell cy lark hi', 'tell {"name":"Cy Lark","text":"hi"}'],
  ['/brew TEA', 'brew {"kind":"tea"}'],
  ['/brew ale 3', 'brew {"kind":"ale","cups":3}'],
  ['/wait -.5', 'wait {"seconds":-0.5}'],
])('%s runs', (line, reply) => expect(run(line)).toBe(reply));

test.each([
  ['/tlel Bo, secret', 'There is no command /tlel. Did you mean /tell?'],
  ['/xyzzy', 'There is no command /xyzzy. /help lists the commands.'],
  ['/constructor', 'There is no command /constructor. /help lists the commands.'],
  ['/bann', 'There is no command /bann. /help lists the commands.'],
  ['/tell Bo Reed hi', 'That could be Bo or Bo Reed: put a comma after the name. Usage: /tell <name>, <text>'],
  ['/tell Bo,', 'The text is missing. Usage: /tell <name>, <text>'],
  ['/brew rum', '"rum" is not one of the choices. Usage: /brew <tea|ale> [cups]'],
  ['/brew tea 1,5', '"1,5" is not a whole number from 1 to 9. Usage: /brew <tea|ale> [cups]'],
  ['/brew tea 2 now', '"now" was not expected. Usage: /brew <tea|ale> [cups]'],
  ['/challenge Bo', 'This game has no /challenge command.'],
  ['/fly', 'This game has no /fly command.'],
  ['/ban', '/ban needs the staff role.'],
  ['hello %t', '%t stands for your target, and you have none. Choose one with /target.'],
])('%s is refused', (line, detail) => expect(run(line)).toMatchObject({ ok: false, detail }));

test('help lists only what the player can use', () => {
  const listed = (actor, roles) =>
    table()
      .list(actor, roles)
      .map(({ names }) => names[0]);
  expect(listed('ana', [])).toEqual(['say', 'emote', 'tell', 'brew', 'wait']);
  expect(listed('bird', ['staff']).slice(5)).toEqual(['ban', 'fly']);
});

test('an alias and %t expand once, as plain text', () => {
  const aliases = new Map(Object.entries({ hi: '/say $& %t', loop: '/hi', say: '/emote sings' }));
  expect(run('/HI 100%true', { aliases, target: '%t $1' })).toBe('say {"text":"$& %t $1 100%true"}');
  expect(run('/loop', { aliases })).toMatchObject({ reason: 'unknownCommand' });
  expect(run('plain', { aliases })).toBe('say {"text":"plain"}');
  expect(run('%t '.repeat(99), { target: 'Bo Reed' })).toMatchObject({ reason: 'tooLong' });
});

test('a game binds, renames and removes commands', () => {
  const mine = table().add(echo('duel', {})).rename('say', 'speak').remove('t');
  expect(mine.run('ana', '/challenge')).toBe('duel {}');
  expect(mine.run('ana', 'hi')).toBe('say {"text":"hi"}');
  expect(mine.run('ana', '/speak hi')).toBe('say {"text":"hi"}');
  expect(mine.run('ana', '/say hi')).toMatchObject({ reason: 'unknownCommand' });
  expect(mine.run('ana', '/tell Bo, hi')).toMatchObject({ reason: 'unbound' });
  expect(() => mine.remove('berw')).toThrow('Did you mean "brew"?');
  expect(() => echo('/two words', {})).toThrow('Use one word, without the slash.');
});

test('a new command takes a synonym from an old one, which keeps its other names', () => {
  const mine = table().add(echo('t', {}));
  expect(mine.run('ana', '/t')).toBe('t {}');
  expect(mine.find('ana', 'tell')).toMatchObject({ names: ['tell'] });
});
