import { Inventory, Light, Locomotor, Pet, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, brick, coin, dog, lintel } from '../../../scenes/test/living.ts';
import { seat } from './table.ts';

/** Ana, who has coins and a dog; Bo, two steps east; and Sam, who is staff. */
function meadow() {
  const table = seat(['Ana', 'Bo', 'Sam'], { staff: ['Sam'] });
  const { sim, place } = table;
  const ana = sim.player('Ana');
  place('Ana', 0, 2);
  place('Bo', 2, 2);
  place('Sam', 0, 5);
  ana.get(Inventory).make(coin, 25);
  sim.world.spawnAt(dog, { x: 0, y: 9 }).get(Pet).adopt(ana);
  const count = (name, item) => sim.player(name).get(Inventory).count(item);
  const noticed = () => sim.viewFor('Ana').events.map(({ name, data }) => [name, data]);
  return { ...table, ana, count, noticed, legs: ana.get(Locomotor).state };
}

// A script is a list of steps. "Name: line" is typed, by Ana if no name is given, and "$" stands for the command under
// test. "> Name: text" must then be part of what that player saw, and "> Name:" alone means that they saw nothing.
// A function looks at the world.
const GROUP = ['/invite Bo', 'Bo: /accept'];
const GUILD = ['/guildcreate Owls', '/guildinvite Bo', 'Bo: /accept'];
const TRADE = ['/trade Bo', 'Bo: /accept'];
const NO_TEXT = ['$', '> The text is missing. Usage:', '> Bo:'];
const NO_PET = ['Bo: $', '> Bo: You have no pet.'];
const wait =
  (seconds) =>
  ({ sim }) =>
    sim.step(30 * seconds);
const filed =
  (fields) =>
  ({ emitted }) =>
    expect(emitted('reportFiled')).toMatchObject([{ player: 'Ana', world: 'meadow', ...fields }]);
const gesture = (alone, at) => [
  ...['$', `> Bo: * Ana ${alone}.`, '$ bo', `> Sam: * Ana ${at} Bo.`, '$ Zed', '> You see no "Zed".'],
  ({ emitted }) => expect(emitted('gestured')).toHaveLength(2),
];

/** Each command with all its synonyms, and what it does. */
const SCRIPTS = {
  'say s': ['$ hi', '> Bo: Ana says, "hi"', ...NO_TEXT],
  'shout sh yell y': ['$ hi', '> Bo: Ana shouts, "hi"', ...NO_TEXT],
  'tell t whisper w msg': [
    '$ Bo hi',
    '> Bo: Ana tells you, "hi"',
    '> Sam:',
    '$ Zed, hi',
    '> No player is called "Zed".',
  ],
  'reply r': ['$ hi', '> Nobody has sent you a tell.', 'Bo: /t Ana, x', '$ hi', '> Bo: Ana tells you, "hi"'],
  'emote em me e': [
    '$ hops',
    '> Bo: * Ana hops',
    '$ Salute',
    '> Bo: * Ana salutes.',
    ': hums',
    '> Bo: * Ana hums',
    '$',
    '> missing',
  ],
  bow: gesture('bows', 'bows to'),
  cheer: gesture('cheers', 'cheers for'),
  curtsey: gesture('curtseys', 'curtseys to'),
  dance: gesture('dances', 'dances with'),
  laugh: gesture('laughs', 'laughs with'),
  nod: gesture('nods', 'nods to'),
  point: gesture('points', 'points at'),
  raise: gesture('raises a hand', 'raises a hand to'),
  salute: gesture('salutes', 'salutes'),
  shrug: gesture('shrugs', 'shrugs at'),
  wave: gesture('waves', 'waves to'),

  'language lang': [
    ...[
      '$ liraen',
      '> You do not speak Liraen fluently.',
      '$ Elvish',
      '> There is no language "Elvish".',
      '$ ?',
      '> [name|list|none]',
    ],
    ...[
      '/learn liraen 5',
      '$ list',
      '> Your fluent languages: Liraen',
      '$ LIRAEN',
      '$',
      '> You speak Liraen.',
      'hi',
      '> Bo: in Liraen',
    ],
    ...['$ none', 'hi', '> Bo: Ana says, "hi"'],
  ],
  mood: [
    ...[
      '$ Happy',
      'hi',
      '> Bo: Ana happily says, "hi"',
      '$',
      '> You are happy.',
      '$ list',
      '> bubbly',
      '$ blue',
      '> no mood "blue"',
    ],
    ...['$ none', 'hi', '> Bo: Ana says, "hi"'],
  ],
  'moods moodlist moodhelp': ['$', '> Moods: amused, angry'],
  'verbose chatformat formatchat verbosity': [
    '$ low',
    'hi',
    '> Ana: Ana: hi',
    '> Bo: Ana says',
    '$',
    'hi',
    '> Ana says',
  ],
  concise: ['$', '/shout hi', '> [Shout] Ana: hi'],
  'clear clearscreen cls': [
    'hi',
    '$',
    ({ sim }) => expect(sim.viewFor('Ana').own.chat).toMatchObject({ lines: [], cleared: 1 }),
  ],

  who: [
    ...[
      '$',
      '> 3 in this world: Ana (meadow), Bo (meadow), Sam (staff, meadow)',
      ({ travel }) => travel('Bo', 'cavern'),
    ],
    ...['$ b', '> Nobody in this world matches "b".', '$ all b', '> 1 online: Bo (cavern)'],
  ],
  whoall: [...GUILD, '$ owl', '> 2 online: Ana <Owls> (meadow), Bo <Owls> (meadow)'],
  whotarget: [
    '$',
    '> You have no target.',
    '/ta bo',
    '$',
    '> Bo (meadow)',
    '/ta herald',
    '$',
    '> Herald is not a player.',
  ],
  'friend buddy addfriend': [
    '$ bo',
    '> now a friend of Bo',
    '$ bo',
    '> no longer',
    '$ ana',
    '> That is you.',
    '$ Zed',
    '> No player',
  ],
  'unfriend remfriend removefriend': [
    '$ Bo',
    '> not among your friends',
    '/friend Bo',
    '$ Bo',
    '/friends',
    '> You have no friends.',
  ],
  'friends friendlist flist': ['/friend Bo', 'Bo: /quit', '$', '> Your friends: Bo (offline)'],
  'friendchat fc ftell': [
    '$ hi',
    '> None of your friends',
    '/friend Bo',
    '$ hi',
    '> Bo: Ana tells their friends, "hi"',
    '> Sam:',
  ],
  'ignore addignore blacklist blist': [
    ...['$ bo', 'Bo: hi', '> Ana:', '$ list', '> Your ignored players: Bo', '$ bo', 'Bo: hi', '> Bo says'],
    ...['$ Sam', '> Sam is staff, and cannot be ignored.'],
  ],
  unignore: ['$ Bo', '> not among your ignored', '/ignore Bo', '$ bo', 'Bo: hi', '> Bo says'],
  ignorelist: ['$', '> You have no ignored players.', '/ignore Bo', '$', '> Bo'],

  'group g party p': [
    '$ hi',
    '> You are not in a group.',
    ...GROUP,
    '$ hi',
    '> Bo: Ana tells the group, "hi"',
    '> Sam:',
  ],
  'groupemote gem gemote gems gemotes': [
    '$ hops',
    '> not in a group',
    ...GROUP,
    '$ hops',
    '> Bo: [Group] * Ana hops',
    '> Sam:',
  ],
  'invite groupinvite inv': [
    '$ Ana',
    '> yourself',
    '$ bo',
    '> Bo: Ana invites you to a group.',
    '$ bo',
    '> has not answered',
    '> Bo:',
  ],
  'leave groupleave leavegroup': [
    '$',
    '> not in a group',
    ...GROUP,
    '$',
    '> Bo: Ana leaves the group, which ends.',
    'Bo: /g x',
    '> Bo: not in',
  ],
  'groupremove groupkick': [
    ...GROUP,
    'Bo: $ Ana',
    '> Bo: Only Ana can',
    '$ Sam',
    '> Sam is not in your group.',
    '$ Bo',
    '> Bo: Bo is removed',
  ],
  grouplist: ['$', '> not in a group', ...GROUP, '$', '> Your group: Ana (meadow), Bo (meadow)'],
  'guildcreate guildfound': [
    '$ Owls',
    '> You have founded the guild Owls.',
    '$ Bats',
    '> already in',
    'Bo: $ OWLS',
    '> Bo: already a guild',
    `Bo: $ ${'o'.repeat(33)}`,
    '> Bo: 32',
  ],
  'guild gu': ['$ hi', '> You are not in a guild.', ...GUILD, '$ hi', '> Bo: Ana tells the guild, "hi"', '> Sam:'],
  'guildemote guem guemote guems guemotes': [
    '$ hops',
    '> not in a guild',
    ...GUILD,
    '$ hops',
    '> Bo: [Guild] * Ana hops',
    '> Sam:',
  ],
  'guildinvite ginvite': [
    '$ Bo',
    '> not in a guild',
    '/guildcreate Owls',
    '$ Bo',
    '> Bo: invites you to the guild Owls',
  ],
  'guildleave leaveguild': [
    '$',
    '> not in a guild',
    ...GUILD,
    '$',
    '> Bo: Ana leaves the guild.',
    'Bo: /guildlist',
    '> Bo: Your guild: Bo <Owls>',
  ],
  'guildremove guildkick': [...GUILD, 'Bo: $ Ana', '> Bo: Only Ana can', '$ Bo', '/gu hi', '> Bo:'],
  guildlist: ['$', '> not in a guild', ...GUILD, '$', '> Ana <Owls> (meadow), Bo <Owls>'],
  accept: [
    '$',
    '> no invitation',
    'Bo: /invite Ana',
    'Bo: /trade Ana',
    '$',
    '> You are trading with Bo.',
    '$',
    '> Ana joins the group.',
    '$',
    '> no invitation',
  ],
  decline: [
    '$',
    '> no invitation',
    'Bo: /invite Ana',
    '$ group',
    '> Bo: Ana declines to join the group.',
    '/accept',
    '> no invitation',
  ],

  'target tar ta': [
    '$ her',
    'hi %t',
    '> Bo: "hi Herald"',
    '$ Zed',
    '> You see no "Zed".',
    '$',
    'hi %t',
    '> you have none',
    '> Bo:',
  ],
  'targetself selectself selftarget targetme': [
    '$',
    ({ sim, ana }) => expect(sim.viewFor('Ana').own.targeting.target).toBe(ana.uid),
  ],
  targetclosest: [({ place }) => place('Bo', 0.5, 2), '$', '> Your target is Bo.'],
  'targetnext toggle_enemy': ['/stay', '$', '> Your target is Bo.', '$', '> Your target is Sam.'],
  'targetpet pettarget': ['$', '> Your target is Dog.', 'Bo: $', '> Bo: no pet'],
  targetsender: [
    '$',
    '> Nobody has sent',
    'Bo: /t Ana, x',
    '$',
    '> Your target is Bo.',
    ({ travel }) => travel('Bo', 'cavern'),
    '$',
    '> not in sight',
  ],

  'location loc': ['$', '> You are at 0.0, 2.0 in meadow.'],
  'face facetarget': ['$', '> Give a name', '$ Bo', ({ legs }) => expect(legs.facing).toEqual({ x: 1, y: 0 })],
  'follow f autofollow': [
    ...['$', '> Give a name', '$ Bo', ({ place }) => place('Bo', 9, 2), wait(2)],
    ...[({ ana }) => expect(ana.get(Transform).x).toBeCloseTo(7, 1), '$', '> You stop following.'],
  ],
  autorun: ['$', ({ legs }) => expect(legs.moving).toBe(true), '$', ({ legs }) => expect(legs.moving).toBe(false)],
  walk: ['$', ({ legs }) => expect(legs.pace).toBe(0.5), '$', ({ legs }) => expect(legs.pace).toBe(1)],
  run: ['/walk', '$', ({ legs }) => expect(legs.pace).toBe(1)],
  sprint: [
    '$',
    ({ legs }) => expect(legs.pace).toBe(1.6),
    wait(3),
    ({ legs }) => expect(legs.pace).toBe(1),
    '$',
    '> again in 9 seconds',
  ],
  sit: [
    ...['$', ({ sim }) => expect(JSON.stringify(sim.viewFor('Bo'))).toContain('"sitting":true'), '$', '> You stand.'],
    ...['$', '/autorun', ({ sim }) => expect(JSON.stringify(sim.viewFor('Bo'))).not.toContain('sitting')],
  ],
  stand: ['/sit', '$', '/sit', '> You sit.'],
  'stuck unstick unstuck eject': [
    ({ place }) => place('Ana', 4, -3),
    '$',
    '$',
    '> Keep still.',
    wait(5),
    '/loc',
    '> 0.0, 0.0',
    '$',
    '/autorun',
    '> you are not stuck',
  ],

  'pickup get loot lewt': [
    ...['$ coin', '> That is too far away.', ({ place }) => place('Ana', -6, 7), '$', '> You pick up 12 Coin.'],
    ...[({ count }) => expect(count('Ana', coin)).toBe(37), '$ moon', '> You see no "moon".'],
  ],
  'use activate': [
    '$ coin',
    '> no use for Coin',
    '$ herald',
    '> too far away',
    ({ place }) => place('Ana', 4, -3),
    '$ herald',
    '> Herald says in Liraen, "Mira',
  ],
  'examine consider con check look': [
    ({ ana }) => ana.get(Inventory).make(apple),
    '$ apple',
    '> Apple: Red, and',
    '$ bo',
    '> Bo (meadow)',
    '$',
    '> Give a name',
  ],
  'torch torch2 light': ['$', ({ ana }) => expect(ana.get(Light).state.on).toBe(true), '$', '> Your torch is out.'],

  'trade tr': [
    '$',
    '> Give a name',
    '$ bo',
    '> Bo: Ana asks to trade.',
    ({ place }) => place('Sam', 0, 15),
    '$ Sam',
    '> too far away',
  ],
  'tradeaccept trade_accept': ['$', '> no invitation', 'Bo: /trade Ana', '$', '> Bo: You are trading with Ana.'],
  'tradedecline trade_decline tradecancel': [
    '$',
    '> no invitation',
    'Bo: /trade Ana',
    '$',
    '> Bo: Ana declines to trade.',
    ...TRADE,
    '$',
    '> Bo: nothing has moved',
  ],
  offer: [
    '$ coin',
    '> You are not trading.',
    ...TRADE,
    '$ 3 coin',
    '> Bo: Ana offers 3 Coin.',
    '$ 99 coin',
    '> not have that many',
    '$ hat',
    '> You carry no "hat".',
    '$ coin 0',
    '> You offer nothing.',
  ],
  'confirm tradeconfirm': [
    ...[
      '$',
      '> not trading',
      ({ sim }) => sim.player('Bo').get(Inventory).make(brick),
      ...TRADE,
      '/offer 3 coin',
      'Bo: /offer brick',
    ],
    ...[
      '$',
      '> The offer has changed.',
      wait(1),
      '$',
      '> Bo: Ana has confirmed.',
      ({ count }) => expect(count('Ana', brick)).toBe(0),
    ],
    ...[
      'Bo: $',
      '> The trade is done.',
      ({ count }) => expect([count('Ana', brick), count('Bo', coin)]).toEqual([1, 3]),
    ],
  ],
  tip: [
    ...[
      '$ 5',
      '> Give a name',
      '$ Bo',
      '> Say how much',
      '$ Bo 26',
      '> You do not have 26 Coin.',
      '$ Bo 22',
      '> Bo: Ana tips you 22 Coin.',
    ],
    ...[({ sim }) => sim.player('Sam').get(Inventory).make(lintel, 12), '/ta Sam', '$ 1', '> Sam has no room'],
    ({ count, sim }) => expect([count('Ana', coin), count('Bo', coin), sim.violations]).toEqual([3, 22, []]),
  ],

  pet: [
    '$ stay',
    '> Dog stays',
    '$ follow Bo',
    '> Dog follows Bo',
    '$ attack',
    '> not one of the choices',
    'Bo: $ stay',
    '> Bo: no pet',
  ],
  'petfollow pfollow': ['$ Bo', '> Dog follows Bo', '$', '> Dog follows you', '$ Zed', '> You see no', ...NO_PET],
  'heel come petcome petfollowme petheel pheel petreturn petbackoff': [
    '/stay',
    '/ta Bo',
    '$',
    '> Dog follows you',
    ...NO_PET,
  ],
  'stay petstay pstay petwait petasyouwere': ['$', '/petreport', '> Dog stays', ...NO_PET],
  'dismiss petdismiss pdismiss petterminate pterminate petgetlost': ['$', '> Dog is free.', '$', '> You have no pet.'],
  'petreport petstatus pstatus pethealth pethealthreport petreporthealth': ['$', '> Dog follows you', ...NO_PET],

  alias: [
    ...[
      '$ /Hi, /tell Bo, %t:',
      '/ta Sam',
      '/hI there',
      '> Bo: "Sam: there"',
      '$ list',
      '> /hi → /tell Bo, %t:',
      '$ /hi',
      '/hi',
      '> no command /hi',
    ],
    ...[
      '$',
      '> missing',
      '$ hi /say',
      '> start with a slash',
      '$ /hi say',
      '> start with a slash',
      '$ /no',
      '> no alias /no',
      '$ /ALIAS /say',
      '> must stay',
    ],
  ],
  'unalias aliasremove removealias': [
    '$ /x',
    '> no alias /x',
    '/alias /say /shout',
    '$ /say',
    '/say hi',
    '> Ana says',
    '$',
    '> missing',
  ],
  'aliaslist listalias': ['$', '> You have no aliases.', '/alias /x /say', '$', '> /x → /say'],
  'nickname aka': [
    ...['$ Bobby, Bo', '/tell BOBBY hi', '> Bo: "hi"', '$ b, bobby', '/tell b, hi', '> No player is called "bobby"'],
    ...['$ list', '> bobby → Bo', '$ bobby', '$ bobby', '> no nickname bobby', '$', '> missing'],
  ],
  'unnickname unaka nicknameremove nicnameremove removenickname': [
    '$ b',
    '> no nickname b',
    '/aka b, Bo',
    '$ B',
    '/t b, x',
    '> Bo:',
  ],
  'nicknamelist akalist listnickname listnicknames listaka': ['$', '> no nicknames', '/aka b, Bo', '$', '> b → Bo'],
  macro: [
    ...[
      '$ hi, /wave; /say one; two %t',
      '/ta Bo',
      '$ HI',
      '> Bo: * Ana waves to Bo.\nAna says, "one; two Bo"',
      '$',
      '> hi → /wave',
    ],
    ...[
      '$ loop, /macro loop',
      '$ loop',
      '> cannot run a macro',
      '$ x, hello',
      '> starts with a slash',
      `$ x, ${'/sit;'.repeat(6)}`,
      '> 5 steps',
      '$ x',
      '> no macro x',
    ],
  ],
  unmacro: ['/macro x, /sit', '$ x', '/macro x', '> no macro x', '$ x', '> no macro x'],

  'filter chatfilter badwordfilter': [
    'Bo: shit',
    '> "#!@$"',
    '$',
    'Bo: shit',
    '> "shit"',
    '$ on',
    '$ kale',
    'Bo: shit kale',
    '> "#!@$ #!@$"',
  ],
  filterword: ['$ Kale', 'Bo: kale kales', '> "#!@$ kales"', '$', '> missing', '$ two words', '> not expected'],
  'unfilterword unfilter': ['$ shit', 'Bo: shit', '> "shit"', '/filterword shit', 'Bo: shit', '> "#!@$"'],
  'blockspam enablespamfilter disablespam spamfilter': [
    '/block ale',
    '$ off',
    'Bo: ale',
    '> "ale"',
    '$',
    'Bo: ale',
    '> Ana:',
  ],
  'unblockspam disablespamfilter enablespam': ['/block ale', '$', 'Bo: ale', '> "ale"'],
  'block blockword spam': ['$ Cheap ale', 'Bo: cheap ales', '> Ana:', '> Sam: cheap ales', '$', '> missing'],
  'unblock unblockword unspam notspam': ['/block ale', '$ ALE', 'Bo: ale', '> "ale"'],
  'blocklist spamlist blockedlist blockedwordlist': ['$', '> no blocked phrases', '/block ale', '$', '> phrases: ale'],
  'replace replaceword': [
    ...[
      '$ OMG, By the stars',
      'Bo: omg',
      '> "By the stars"',
      '> Sam: "omg"',
      '$ list',
      '> omg → By',
      '$ off',
      'Bo: omg',
      '> "omg"',
    ],
    ...['$ on', '$ omg', 'Bo: omg', '> "omg"', '$ lol haha', '> Put a comma'],
  ],
  'unreplace unreplaceword': ['/replace a, b', '$ A', 'Bo: a', '> "a"'],
  'rplist replacementlist replacementfilterlist rpfilterlist': [
    '$',
    '> no replacements',
    '/replace a, b',
    '$',
    '> a → b',
  ],
  'rpfilter replacementfilter enablerpfilter enablereplacementfilter replacement': [
    '/replace a, b',
    '$ off',
    'Bo: a',
    '> "a"',
    '$',
    'Bo: a',
    '> "b"',
  ],
  'disablerpfilter disablereplacementfilter': ['/replace a, b', '$', 'Bo: a', '> "a"'],

  'help chathelp h ? commands': [
    ...[
      '$',
      '> Talk /say /shout',
      '$ /bug',
      '> /bug [text]: Reports a fault in the game, with where you stand.\nAlso /bugreport',
    ],
    ...[
      '$ pets',
      '> /stay: Has your pet',
      '/alias /x /say',
      '$ x',
      '> your alias for /say',
      '$ duel',
      '> no /duel command',
      '$ tlel',
      '> /tell?',
    ],
  ],
  'played playtime': [wait(61), '$', '> You have played for 1 minute, 1 second'],
  'time clock': [({ sim }) => sim.longUpdate(7200), '$', '> This world is 2 hours old.'],
  'random roll rand rnd': [
    '$ 0',
    '> Roll up to 100 dice',
    '$',
    '> Bo: (1 to 100).',
    '$',
    '> again in 30 seconds',
    'Bo: $ 2d6',
    '> (2d6: ',
  ],
  'callvote startvote': ['$ Rest?', '> Bo: Ana calls a vote: Rest?', '$ Eat?', '> Another vote is open.'],
  vote: [
    '$ yes',
    '> No vote is open.',
    '/callvote Rest?',
    '$',
    '> yes or no',
    '$ maybe',
    '> not one of',
    '$ no',
    '$ no',
    '> voted already',
  ],
  'bug bugreport': ['$ A hole', filed({ kind: 'bug', text: 'A hole', at: { x: 0, y: 2 } })],
  'feedback suggest': [...NO_TEXT, '$ More dogs', filed({ kind: 'feedback', text: 'More dogs' })],
  'petition helpdesk': [...NO_TEXT, '$ Help', filed({ kind: 'petition', text: 'Help' })],
  report: [
    'Bo: boo',
    '$ bo, rude',
    filed({ text: 'rude', about: { player: 'Bo', lines: ['Bo says, "boo"'] } }),
    '$ Zed',
    '> No player',
  ],
  camera: [
    '$ up',
    '> <in|out|reset>',
    '$ in',
    ({ noticed }) => expect(noticed()).toContainEqual(['cameraAsked', { zoom: 'in' }]),
  ],
  camerareset: ['$', ({ noticed }) => expect(noticed()).toContainEqual(['cameraAsked', { zoom: 'reset' }])],
  screenshot: ['$', ({ noticed }) => expect(noticed()).toContainEqual(['screenshotAsked', {}])],
  'quit q camp logout exit': ['$', ({ sim }) => expect(sim.viewFor('Ana').status).toBe('away')],

  announce: ['$ Dusk', '> needs the staff role', '> Bo:', 'Sam: $ Dusk', '> Bo: [Server] Dusk'],
  'staff cs csr customerservice': [
    ...[
      '$ kick Bo',
      '> needs the staff role',
      'Sam: $ tell Ana, hi',
      '> [Staff] Sam tells you, "hi"',
      'Sam: $ summon Ana',
      '/loc',
      '> 0.0, 5.0',
    ],
    ...[
      'Sam: $ goto Bo',
      'Sam: /loc',
      '> Sam: 2.0, 2.0',
      'Sam: $ kick Bo, spam',
      '> Bo: offline: spam',
      'Sam: $ goto Bo',
      '> Sam: not in this world',
    ],
  ],
  stopvote: ['Sam: $', '> Sam: No vote is open.', '/callvote Rest?', '$', '> staff role', 'Sam: $', '> was stopped'],
  learn: ['$ skarn 2', '> You know skarn at level 2.', '$ skarn 9', '> not a whole number from 0 to 5'],
};

const UNBOUND = `terminate suicide death showhood showhelm showguild showguildtag petattack petkill sick pattack sickem
petguard pguard guard petguardhere petguardme petgroup grouppet jump j crouch duck sneak stealth hide startcombat
startfight startfighting fight attack a stopcombat stopfight stopfighting peace attackoff assist as sidekick
sidekickinvite sk sidekick_accept sidekickaccept sidekick_decline sidekickdecline unsidekick unsk mentor mentorinvite
mentoraccept mentordecline unmentor duel endduel yield forfeit developer dev`.split(/\s/);

function play(script, command) {
  const table = meadow();
  let seen = {};
  for (const step of script) {
    if (typeof step === 'function') {
      step(table);
      continue;
    }
    const [, isCheck, name = 'Ana', text] = /^(> )?(?:(Ana|Bo|Sam): ?)?(.*)$/s.exec(step)!;
    if (!isCheck) seen = table.type(name, text.replace(/^\$/, `/${command}`));
    else if (text) expect(seen[name], `/${command} ${step}`).toContain(text);
    else expect(seen[name], `/${command} ${step}`).toBeUndefined();
  }
}

describe('the command table', () => {
  test('has a script for each name in it, and no other', () => {
    const names = meadow().sim.viewFor('Sam').own.chat.commands;
    expect(names.toSorted()).toEqual(Object.keys(SCRIPTS).join(' ').split(' ').sort());
  });

  test.each(Object.keys(SCRIPTS))('/%s', (names) => {
    for (const name of names.split(' ')) play(SCRIPTS[names], name);
  });

  test('an unbound command says so, is not spoken and is left out of help', () => {
    const { type } = meadow();
    const help = type('Sam', '/help').Sam.split(/\s/);
    for (const name of UNBOUND) {
      expect(type('Ana', `/${name} Bo`)).toEqual({ Ana: `This game has no /${name} command.` });
      expect(help).not.toContain(`/${name}`);
    }
  });

  test('no command throws, whatever follows it', () => {
    const { sim, type } = meadow();
    const odd = [
      '',
      ',',
      'Sam',
      '__proto__, constructor',
      '-1 1e999',
      '%t',
      '/ /',
      '\u200d',
      'dog, Ana 99999999999999999999',
    ];
    type('Sam', '/targetself');
    for (const [name] of Object.keys(SCRIPTS).map((names) => names.split(' '))) {
      if (name !== 'quit') expect(() => type('Sam', ...odd.map((text) => `/${name} ${text}`)), name).not.toThrow();
    }
    expect(sim.violations).toEqual([]);
  });
});
