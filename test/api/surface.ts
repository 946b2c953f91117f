import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/cli.ts';

// TypeScript 7 has no compiler API, so the emitted declarations are read as text. The compiler lays them out in one
// way only: a declaration starts a line, and its members are indented by four spaces.

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

const LIST = /^export (type )?\{([^}]*)\} from '(.+)\.ts';$/gm;
const MEMBER = /^ {4}(?!private |protected )((?:static )?)(?:(?:abstract|readonly|get|set) )*([\w$]+)(?=[?(<:]| =)/gm;
// Which of these a component fills in is its own business: they are promised once, by `Component`.
const HOOK = /^(awake|start|onEnable|onDisable|onDestroy|update\w*|lateUpdate|longUpdate|debug)$/;

/** Each name that a module passes on from another, with the file that it comes from. */
function listedIn(file) {
  return [...read(file).matchAll(LIST)].flatMap(([, , names, from]) =>
    names.match(/\w[\w ]*/g).map((entry) => {
      const [original, name = original] = entry.trim().replace('type ', '').split(' as ');
      return { name, original, file: join(dirname(file), `${from}.d.ts`) };
    }),
  );
}

/** The kind, the public members and the doc comment of one declaration in a file's text. */
export function declarationOf(text, name) {
  const head = `^export (?:declare )?(?:abstract )?(class|function|const|interface|type) ${name}\\b`;
  const found = new RegExp(`${head}.*(?:\\n[ }].*)*`, 'm').exec(text);
  if (!found) return undefined;
  const [body, kind] = found;
  const members = kind === 'function' ? [] : [...body.matchAll(MEMBER)].map(([, scope, member]) => scope + member);
  const isSubclass = kind === 'class' && /^.* extends /.test(body);
  const own = members.filter((member) => !(isSubclass && HOOK.test(member)));
  return { kind, members: [...new Set(own)].sort(), documented: text.slice(0, found.index).endsWith('*/\n') };
}

function follow({ original, file }) {
  const declared = declarationOf(read(file), original);
  if (declared) return declared;
  const passedOn = listedIn(file).find(({ name }) => name === original);
  if (passedOn) return follow(passedOn);
  throw new Error(`${file} does not declare ${original}. Is it marked @internal?`);
}

/** Each entry point of the built package: its name, its declarations' text, and what it exports. */
export const ENTRY_POINTS = Object.entries(JSON.parse(read(join(ROOT, 'package.json'))).exports)
  .filter(([, target]) => target.endsWith('.js'))
  .map(([path, target]) => {
    const file = join(ROOT, target.replace(/js$/, 'd.ts'));
    const exports = listedIn(file).map((listed) => ({ name: listed.name, ...follow(listed) }));
    return { entry: `runegate${path.slice(1)}`, text: read(file), exports: exports.sort(byName) };
  });

function byName(a, b) {
  return a.name < b.name ? -1 : 1;
}
