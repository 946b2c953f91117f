import fc from 'fast-check';
import { applyFilters, chatMessage, cleanLine, defaultFilters, formatLine, parseAnsi, plainText } from 'runegate/chat';
import { describe, expect, test } from 'vitest';

function filtered(text, filters = {}) {
  const result = applyFilters([{ text }], { ...defaultFilters(), ...filters });
  return result && plainText(result.spans);
}

describe('what a player types', () => {
  test.each([
    ['\x1b[31mred\x1b[0m', 'red'],
    ['\x1b]0;title\x07hello', 'hello'],
    ['two\r\nlines\tand\u2028more', 'two lines and more'],
    ['bell\x07 \x00null \u202eflip \ud800', 'bell null flip'],
    ['<b>x</b> <img onerror=alert(1)>', '<b>x</b> <img onerror=alert(1)>'],
    ['👩‍👩‍👧 می‌خواهم', '👩‍👩‍👧 می‌خواهم'],
    [' \u200b\u3164 ', ''],
  ])('%j is cleaned to %j', (typed, line) => expect(cleanLine(typed)).toBe(line));

  test('never yields a colour or a control character', () => {
    const piece = fc.oneof(fc.constantFrom('\x1b', '[', '31', 'm', '\x9b', '\n'), fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const line = cleanLine(pieces.join(''));
        expect(line).not.toMatch(/\p{Cc}/u);
        expect(parseAnsi(line)).toEqual(line ? [{ text: line }] : []);
      }),
    );
  });
});

describe('ANSI colours', () => {
  test.each([
    ['31', '#e5534b'],
    ['1;97', '#ffffff'],
    ['38;5;1', '#e5534b'],
    ['38;5;208', '#ff8700'],
    ['38;5;244', '#808080'],
    ['38;2;1;2;255', '#0102ff'],
    ['110', 'chat'],
    ['111', 'friendly'],
    ['112', 'enemy'],
    ['113', 'network'],
    ['38;2;1;2;256', undefined],
    ['38;5', undefined],
    ['48;5;31', undefined],
  ])('code %s gives %s', (code, color) => expect(parseAnsi(`\x1b[${code}mx`)).toEqual([{ text: 'x', color }]));

  test.each(['0', '39', ''])('code "%s" resets', (code) => {
    expect(parseAnsi(`\x1b[112ma\x1b[${code}mb\x1b[2J`)).toEqual([{ text: 'a', color: 'enemy' }, { text: 'b' }]);
  });
});

describe('the profanity filter', () => {
  test.each(['assassin', 'Scunthorpe', "who're you", 'cockpit, class, Shiite', 'a 👩‍👩‍👧 b'])('leaves %j', (text) => {
    expect(filtered(text)).toBe(text);
  });

  test.each([
    ['oh SHIT!', 'oh #!@$!'],
    ['s.h.i.t happens', '#!@$ happens'],
    ['well,shit', 'well,#!@$'],
    ['ｓｈｉｔ', '#!@$'],
    ['sh\u200dit 👩‍👩‍👧', '#!@$ 👩‍👩‍👧'],
  ])('masks %j', (text, shown) => expect(filtered(text)).toBe(shown));

  test("follows the reader's own lists", () => {
    const lists = { masked: new Set(['turnip']), allowed: new Set(['shit']) };
    expect(filtered('Turnip shit', lists)).toBe('#!@$%& shit');
    expect(filtered('Turnip', { ...lists, profanity: false })).toBe('Turnip');
  });

  test('finds a word that changes colour halfway', () => {
    const { spans } = applyFilters(parseAnsi('oh sh\x1b[112mit no'), defaultFilters())!;
    expect(spans).toEqual([{ text: 'oh #!@$' }, { text: ' no', color: 'enemy' }]);
  });
});

test('the spam filter hides a message that holds a phrase anywhere, in any case', () => {
  const blocked = new Set(['Cheap Gold', '.*']);
  expect(filtered('buy CHEAP go\u200bldfish', { blocked })).toBeNull();
  expect(filtered('cheap silver', { blocked })).toBe('cheap silver');
  expect(filtered('cheap gold', { blocked, spam: false })).toBe('cheap gold');
});

describe('the replacement filter', () => {
  const replaced = (text, pairs) => filtered(text, { replacements: new Map(Object.entries(pairs)) });

  test('replaces once, inside words too, and the longest phrase first', () => {
    expect(replaced('cat DOGS', { cat: 'dog', dog: 'cat' })).toBe('dog catS');
    expect(replaced('gold seller, gold', { gold: 'ore', 'gold seller': 'leech' })).toBe('leech, ore');
  });

  test('takes phrases and replacements as plain text', () => {
    expect(replaced('a.c abc', { 'a.c': '$& $1' })).toBe('$& $1 abc');
  });

  test('keeps its place in text whose letters change length when folded', () => {
    expect(replaced('İ Straße Cafe\u0301 👩‍👩‍👧', { strasse: 'road', café: 'inn' })).toBe('İ road inn 👩‍👩‍👧');
    expect(replaced('ß', { s: 'z' })).toBe('z');
  });

  test('is skipped when the result would pass the limit', () => {
    const filters = { ...defaultFilters(), replacements: new Map([['a', 'b'.repeat(60)]]) };
    const spans = [{ text: 'a'.repeat(11) }];
    expect(applyFilters(spans, filters)).toEqual({ spans, overflow: true });
  });
});

test.each([
  [{ channel: 'say' }, 'Ana says, "Hi"', 'Ana: Hi'],
  [{ channel: 'say', sender: '[Staff] Sam' }, '"[Staff] Sam" says, "Hi"', '"[Staff] Sam": Hi'],
  [{ channel: 'group', mood: 'happy' }, 'Ana happily tells the group, "Hi"', '[Group] Happy, Ana: Hi'],
  [{ channel: 'shout', language: 'Elvish' }, 'Ana shouts in Elvish, "Hi"', '[Shout] [Elvish] Ana: Hi'],
  [{ channel: 'tell', destination: 'Bo' }, 'Ana tells you, "Hi"', '[Tell] Ana: Hi'],
  [{ channel: 'tell', sender: 'Bo', destination: 'Cy' }, 'Bo tells Cy, "Hi"', '[To Cy] Bo: Hi'],
  [{ channel: 'guildEmote', mood: 'sad' }, '[Guild] * Ana Hi', '[Guild] * Ana Hi'],
  [{ channel: 'team', flags: ['team', 'dead'] }, '[Dead] [Team] Ana says, "Hi"', '[Dead] [Team] Ana: Hi'],
  [{ sender: null, flags: ['server', 'whisper'] }, '[Server] [Whisper] Hi', '[Server] [Whisper] Hi'],
])('Bo reads %j in both formats', (fields, verbose, concise) => {
  const message = chatMessage({ sender: 'Ana', text: 'Hi', ...fields });
  const line = (format) => plainText(formatLine(message, [{ text: 'Hi' }], { format, reader: 'Bo' }));
  expect([line('verbose'), line('concise')]).toEqual([verbose, concise]);
});
