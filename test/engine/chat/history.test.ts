import { ChatHistory, complete, EditField, plainText } from 'runegate/chat';
import { expect, test } from 'vitest';

const lines = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => {
    return { number: from + at, channel: 'say', sender: 'Ana', spans: [{ text: `${from + at}` }] };
  });
const texts = (history) => history.lines.map((line) => plainText(line.spans));

test('history keeps 100 lines, and tells listeners of each once however often it arrives', () => {
  const history = new ChatHistory();
  const heard = [];
  const stop = history.listen((line) => heard.push(line));
  history.receive(lines(1, 80));
  history.receive(lines(21, 120));
  stop();
  history.receive(lines(121, 121));
  expect(heard).toEqual(lines(1, 120));
  expect(history.lines).toEqual(lines(22, 121));
});

test("a local write continues its own panel's line, colour and all", () => {
  const history = new ChatHistory();
  history.writeLine('Connecting \x1b[113m3', 'network');
  history.writeLine('Lamps: ');
  history.receive(lines(1, 1));
  history.write(' 2', 'network');
  history.write('lit');
  history.writeLine('Done');
  expect(texts(history)).toEqual(['Connecting 3 2', 'Lamps: lit', '1', 'Done']);
  expect(history.lines[0].spans[1]).toEqual({ text: '3 2', color: 'network' });
});

test('the arrows recall 25 lines, without immediate repeats, and give the draft back', () => {
  const field = new EditField();
  for (let line = 1; line <= 30; line++) for (const _twice of [1, 2]) field.enter(`${line}`);
  const older = Array.from({ length: 26 }, () => field.older('draft'));
  expect([older[0], older[1], older[24], older[25]]).toEqual(['30', '29', '6', '6']);
  const newer = Array.from({ length: 25 }, () => field.newer(''));
  expect([newer[0], newer[24]]).toEqual(['7', 'draft']);
});

test('a default command goes before plain text only', () => {
  const field = new EditField({ defaultCommand: '/tell Bo,', size: 0 });
  const sent = ['hi', '/say hi', ':waves', ':)', ' '].map((line) => field.enter(line));
  expect(sent).toEqual(['/tell Bo, hi', '/say hi', ':waves', '/tell Bo, :)', undefined]);
  expect(field.older('')).toBe('');
  expect(() => new EditField({ defaultCommand: 'group' })).toThrow('must start with a slash');
});

test.each([
  ['/T', ['/t ', '/tell ', '/time ']],
  ['/tell ', ['/tell Bo', '/tell Bo Reed', '/tell Rue']],
  ['/tell bo r', ['/tell Bo Reed']],
  ['thanks r', ['thanks Rue']],
  ['thanks ', []],
])('%j completes to %j', (line, finished) => {
  expect(complete(line, ['tell', 't', 'time', 'say'], ['Bo', 'Bo Reed', 'Rue']).map((way) => way.line)).toEqual(
    finished,
  );
});
