import {
  arg,
  broadcast,
  Chat,
  Component,
  defineCommand,
  definePrefab,
  defineScene,
  Health,
  LanguageKnowledge,
  simulate,
  standardPlayer,
} from 'runegate';
import { liraen, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { seat } from './table.ts';

function game(build, components = []) {
  const player = standardPlayer.extend('hero', (entity) => build(entity.get(Chat), entity));
  return seat(['Ana', 'Bo', 'Cy'], { scene: defineScene({ id: 'hooks', player, components, languages: [liraen] }) });
}

const lastLine = (sim, name) => sim.viewFor(name).own.chat.lines.at(-1);

test('sending hooks run in order, and a block stops the line and the later hooks', () => {
  const seen = [];
  const { type } = game((chat) =>
    chat
      .onSend((message) => (message.text.includes('nft') ? null : { ...message, text: `${message.text}1` }))
      .onSend((message) => void seen.push(message))
      .onSend((message) => ({ ...message, text: `${message.text}2` })),
  );
  expect(type('Ana', '/mood shy', '/tell bo, a').Bo).toBe('Ana shyly tells you, "a12"');
  expect(type('Ana', 'nft')).toEqual({ Ana: 'Your line was not sent.' });
  expect(seen).toEqual([
    { sender: 'Ana', destination: 'Bo', channel: 'tell', mood: 'shy', language: null, flags: [], text: 'a1' },
  ]);
});

test('receiving hooks run for each listener, on the text as that listener understands it', () => {
  const { sim, type } = game((chat) =>
    chat.onReceive((message) => (message.text === 'gold' ? null : { ...message, text: `${message.text}!` })),
  );
  for (const name of ['Ana', 'Bo']) sim.player(name).get(LanguageKnowledge).setLevel('liraen', 5);
  const word = translate(liraen, 'gold', 0);
  expect(type('Ana', '/language liraen', 'gold')).toEqual({ Cy: `Ana says in Liraen, "${word}!"` });
  expect(lastLine(sim, 'Cy').spans).toContainEqual(expect.objectContaining({ text: word, foreign: true }));
});

test('server lines skip every hook, and carry their tags and colours', () => {
  const { sim, during } = game((chat) => chat.onSend(() => null).onReceive(() => null));
  expect(during(() => broadcast(sim.world, 'Closing in \x1b[112m5')).Cy).toBe('[Server] Closing in 5');
  expect(lastLine(sim, 'Cy').spans.at(-1)).toEqual({ text: '5', color: 'enemy' });
  expect(during(() => broadcast(sim.world, 'Psst', { to: 'Bo', tag: false, whisper: true }))).toEqual({
    Bo: '[Whisper] Psst',
  });
  expect(during(() => sim.player('Bo').get(Chat).inform('Cold here'))).toEqual({ Bo: 'Cold here' });
});

test('game code speaks as a player, to a team or in private, with the team, dead and whisper tags', () => {
  const { sim, type, during } = game(() => {});
  const chat = (name) => sim.player(name).get(Chat);
  expect(type('Ana', '/team hi').Ana).toBe('This game has no /team command.');
  chat('Ana').team = chat('Bo').team = 'red';
  chat('Cy').team = 'blue';
  sim.player('Ana').removeTag('protected').get(Health).hurt(1000);
  const line = '[Dead] [Team] Ana says, "help"';
  expect(type('Ana', '/team help')).toEqual({ Ana: line, Bo: line });
  expect(during(() => chat('Bo').say('\x1b[38;2;255;0;0mrun', { channel: 'tell', to: 'Cy', whisper: true }))).toEqual({
    Bo: '[Whisper] Bo tells Cy, "run"',
    Cy: '[Whisper] Bo tells you, "run"',
  });
  expect(lastLine(sim, 'Cy').spans).toContainEqual({ text: 'run', color: '#ff0000' });
});

test('a component brings a command while it is there, and binds a reserved name with its synonyms', () => {
  class Fighter extends Component {
    static readonly id = 'fighter';
    static readonly commands = [
      defineCommand({
        name: 'attack',
        help: 'Hits.',
        args: { times: arg.integer() },
        run: (_, { times }) => `${times} hits`,
      }),
    ];
  }
  const { sim, type } = game(() => {}, [Fighter]);
  expect(type('Ana', '/fight 2').Ana).toBe('This game has no /fight command.');
  sim.player('Ana').add(Fighter);
  expect(sim.viewFor('Ana').own.chat.commands).toContain('fight');
  expect(type('Ana', '/fight 2').Ana).toBe('2 hits');
  expect(type('Ana', '/help').Ana).toContain('This game /attack');
  sim.player('Ana').remove(Fighter);
  expect(type('Ana', '/help').Ana).not.toContain('/attack');
});

test('a game renames and removes commands', () => {
  const { type } = game((chat) => chat.editCommands((commands) => commands.rename('shout', 'cry').remove('sit')));
  expect(type('Ana', '/cry ho').Bo).toBe('Ana shouts, "ho"');
  expect(type('Ana', '/shout ho')).toEqual({ Ana: expect.stringContaining('There is no command /shout.') });
  expect(type('Ana', '/sit').Ana).toBe('This game has no /sit command.');
});

test('a player with nothing but Chat can talk, and is offered no command that needs more', () => {
  const bare = (options) =>
    defineScene({ id: 'bare', player: definePrefab('talker', (entity) => entity.add(Chat), options) });
  const { sim, type } = seat(['Ana', 'Bo'], { scene: bare({ uses: [Chat] }) });
  expect(type('Ana', 'hi').Bo).toBe('Ana says, "hi"');
  expect(type('Ana', '/help').Ana).not.toMatch(/torch|trade|tip|pickup|pet\b|sit|language/);
  for (const name of sim.viewFor('Ana').own.chat.commands.filter((name) => !/^(q|quit|camp|logout|exit)$/.test(name))) {
    expect(() => type('Ana', `/${name}`, `/${name} Bo`)).not.toThrow();
  }
  expect(() => simulate(bare({})).join('Ana')).toThrow('Give it { uses: [Chat] }.');
});
