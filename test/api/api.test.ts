import { describe, expect, test } from 'vitest';
import { PAGES, textOf } from '../docs/pages.ts';
import { declarationOf, ENTRY_POINTS } from './surface.ts';

test('the public API is the one in exports.txt', () => {
  const lines = ENTRY_POINTS.flatMap(({ entry, exports }) => [
    `# ${entry}`,
    ...exports.flatMap(({ kind, name, members }) => [`${kind} ${name}`, ...members.map((member) => `  ${member}`)]),
    '',
  ]);

  // A line that goes breaks somebody's game, and a new one is promised for good. `vitest run test/api -u` agrees to both.
  return expect(lines.join('\n')).toMatchFileSnapshot('exports.txt');
});

describe.each(ENTRY_POINTS)('$entry', ({ text, exports }) => {
  const namesOf = (list) => list.map(({ name }) => name);

  test('does nothing but list its exports by name', () => {
    const others = text.split('\n').filter((line) => !/^(import '|export (type )?\{.*\} from '|$)/.test(line));
    expect(others).toEqual([]);
  });

  test('has a doc comment on every export', () => {
    expect(namesOf(exports.filter(({ documented }) => !documented))).toEqual([]);
  });

  test('exports only what the manual names', () => {
    // Only code counts, since many exports are also plain English words.
    const code = PAGES.flatMap((page) => textOf(page).match(/^```[\s\S]*?^```$|`[^`]+`/gm) ?? []);
    const words = new Set(code.join(' ').match(/\w+/g));
    expect(namesOf(exports).filter((name) => !words.has(name))).toEqual([]);
  });
});

test('a declaration is read with its public members, and a missing comment is found out', () => {
  const text = [
    '/** A bell. */',
    'export declare class Bell extends Component {',
    '    #private;',
    '    static readonly id = "bell";',
    '    private crack;',
    '    get loud(): boolean;',
    '    set loud(loud: boolean);',
    '    ring?(): void;',
    '    awake(): void;',
    '}',
    'export declare function ring(): void;',
  ].join('\n');

  expect(declarationOf(text, 'Bell')).toEqual({
    kind: 'class',
    members: ['loud', 'ring', 'static id'],
    documented: true,
  });
  expect(declarationOf(text, 'ring')).toEqual({ kind: 'function', members: [], documented: false });
});
