import { closest } from 'fastest-levenshtein';
import { checkDefinition, fieldName, quote } from '../check.ts';
import type { LanguageDefinition } from '../definition.ts';
import { findHeader, looseName, type Row, readRows } from './rows.ts';

type Path = (string | number)[];

const RULE_KINDS = ['word', 'cluster', 'letter'];
const LIST_KINDS = new Map(Object.entries({ lexicon: 'lexicon', syllable: 'syllables', common: 'commonWords' }));
const KINDS = [...RULE_KINDS, ...LIST_KINDS.keys(), 'script', 'related', 'setting'];
const FORMATTING = ['prefix', 'suffix', 'simplify'];
const SETTINGS = ['id', 'name', 'description', 'difficulty', 'order', 'version', ...FORMATTING];
const STARTS_WITH_KIND = new RegExp(`^"?(?:kind|${KINDS.join('|')})"?[,;\t]`, 'i');

// A spreadsheet saves true and false in its own language.
const TRUE = /^(?:true|yes|y|x|1|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;
const FALSE = /^(?:false|no|n|0|falsch|faux|falso|onwaar|)$/i;

/** Whether a text is meant as a table, even one that lacks its header. */
export function looksLikeTable(text: string): boolean {
  return STARTS_WITH_KIND.test(text.trimStart()) || findHeader(text) !== undefined;
}

/** Reads a CSV or TSV table of `kind,key,value` rows. */
export function readTable(text: string, fileName: string, id: string): LanguageDefinition {
  const draft = new Draft();
  for (const row of readRows(text, fileName)) {
    const mistake = addRow(draft, row);
    if (mistake) throw new Error(`${fileName}, row ${row.number}: ${mistake}`);
  }
  return checkDefinition({ id, ...draft.fields }, fileName, (path) => draft.locate(path));
}

/** Returns what is wrong with the row, if anything. */
function addRow(draft: Draft, { number, key, value, ...row }: Row): string | undefined {
  const kind = looseName(row.kind).replace(/s$/, '');
  const list = LIST_KINDS.get(kind);
  if (list) {
    if (key && value.trim() && key !== value.trim())
      return `a ${kind} row holds one entry. Empty its key or its value.`;
    return draft.append([list], key || value.trim(), number);
  }
  if (RULE_KINDS.includes(kind)) {
    const flag = toFlag(row.caseSensitive);
    const rule = { key, value };
    return draft.append(['rules', `${kind}s`], flag === false ? rule : { ...rule, caseSensitive: flag }, number);
  }
  if (kind === 'script') return draft.set(['script', key], value, number);
  if (kind === 'related') return draft.set(['related', key], toNumber(value), number);
  if (kind !== 'setting') return `${quote(row.kind)} is not a kind. ${suggest(kind, KINDS)}`;

  const name = looseName(key);
  if (!SETTINGS.includes(name)) return `${quote(key)} is not a setting. ${suggest(name, SETTINGS)}`;
  return draft.set(FORMATTING.includes(name) ? ['formatting', name] : [name], toSetting(name, value), number);
}

function toSetting(name: string, value: string): unknown {
  if (name === 'difficulty' || name === 'version') return toNumber(value);
  if (name === 'simplify') return toFlag(value.trim());
  if (name === 'order') return value.trim().toLowerCase();
  return name === 'id' ? value.trim() : value;
}

// A cell that is no flag or number stays text, so that the check of the definition can name it.
function toFlag(cell: string): boolean | string {
  return TRUE.test(cell) || (FALSE.test(cell) ? false : cell);
}

function toNumber(cell: string): number | string {
  const [, digits, percent] = /^(\d*[.,]?\d+)\s*(%?)$/.exec(cell.trim().slice(0, 40)) ?? [];
  return digits ? Number(digits.replace(',', '.')) / (percent ? 100 : 1) : cell;
}

function suggest(name: string, known: string[]): string {
  return `${name ? `Did you mean "${closest(name.slice(0, 40), known)}"? ` : ''}Use one of: ${known.join(', ')}.`;
}

/** A definition in the making, which remembers the row that each part came from. */
class Draft {
  readonly fields: Record<string, unknown> = Object.create(null);
  readonly #rows = new Map<string, number>();

  set(path: Path, value: unknown, row: number): string | undefined {
    const [parent, name] = this.#open(path);
    if (name in parent && parent[name] !== value) {
      return `${quote(name)} was given another value in row ${this.#rows.get(fieldName(path))}. Remove one of the two.`;
    }
    parent[name] = value;
    this.#rows.set(fieldName(path), row);
    return undefined;
  }

  append(path: Path, entry: unknown, row: number): undefined {
    const [parent, name] = this.#open(path);
    parent[name] ??= [];
    const list = parent[name] as unknown[];
    this.#rows.set(fieldName([...path, list.push(entry) - 1]), row);
  }

  locate(path: readonly PropertyKey[]): string {
    const row = this.#rows.get(fieldName(path));
    if (row) return `row ${row}`;
    const ruleRow = this.#rows.get(fieldName(path.slice(0, -1)));
    return ruleRow ? `the ${String(path.at(-1))} in row ${ruleRow}` : fieldName(path);
  }

  /** The object that holds the last step of a path of one or two steps. */
  #open([first = '', second]: Path): [Record<string, unknown>, string] {
    if (second === undefined) return [this.fields, String(first)];
    this.fields[first] ??= Object.create(null);
    return [this.fields[first] as Record<string, unknown>, String(second)];
  }
}
