import { searchKey } from './search.ts';

/** One way to finish a line. */
export interface Completion {
  /** The command, with its slash, or the name. */
  label: string;
  /** The whole line with that filled in. */
  line: string;
}

/** The ways to finish a line: its command while that is being typed, and after that a name, which may hold spaces. */
export function complete(line: string, commands: Iterable<string>, names: Iterable<string>): Completion[] {
  const matching = (all: Iterable<string>, typed: string): string[] => {
    const key = searchKey(typed);
    return [...new Set(all)].filter((word) => searchKey(word).startsWith(key));
  };
  if (/^\/\S*$/.test(line)) {
    const found = matching(commands, line.slice(1));
    const exact = found.filter((name) => name.length === line.length - 1);
    return [...new Set([...exact, ...found])].map((name) => ({ label: `/${name}`, line: `/${name} ` }));
  }
  const known = [...names];
  for (const { index } of line.matchAll(/(?<=^|\s)\S|(?<=^\/\S+ )$/g)) {
    const found = matching(known, line.slice(index));
    if (found.length > 0) return found.map((name) => ({ label: name, line: line.slice(0, index) + name }));
  }
  return [];
}
