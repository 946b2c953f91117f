import type { StateTable } from './state-table.ts';

/** Mermaid ends a label at several kinds of punctuation, so all but the plainest go as character codes. */
const escaped = (text: string): string => text.replace(/[^\p{L}\p{N} .,_-]/gu, (mark) => `#${mark.codePointAt(0)};`);

/** Prints a table as a Mermaid state diagram. States get numbered ids, as a name may be one of Mermaid's keywords. */
export function toMermaid<Name extends string, Memory>(table: StateTable<Name, Memory>): string {
  const states = [...table.states.values()];
  const id = (name: string): string => `s${states.indexOf(table.state(name))}`;
  const lines = states.map(({ name, tags }) => {
    const label = escaped(name) + (tags.length > 0 ? ` (${escaped(tags.join(', '))})` : '');
    return `state "${label}" as ${id(name)}`;
  });
  lines.push(`[*] --> ${id(table.definition.initial)}`);

  for (const { name, rules, timeout } of states) {
    const arrow = (cause: string, { to, when }: { to?: string; when?: { name: string } }): void => {
      // An inline function is named after its key, which says nothing.
      const guard = when ? ` [${escaped(when.name === 'when' ? 'guarded' : when.name)}]` : '';
      if (to !== undefined) lines.push(`${id(name)} --> ${id(to)}: ${escaped(cause)}${guard}`);
    };
    for (const [event, list] of rules) {
      const last = list.findIndex((rule) => !rule.when);
      for (const rule of last < 0 ? list : list.slice(0, last + 1)) arrow(event, rule);
    }
    if (timeout) arrow(typeof timeout.after === 'number' ? `after ${timeout.after} s` : 'timeout', timeout);
  }
  return ['stateDiagram-v2', ...lines].join('\n  ');
}
