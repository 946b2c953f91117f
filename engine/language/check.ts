import { closest } from 'fastest-levenshtein';
import type { LanguageDefinition, Rule, Rules } from './definition.ts';
import { ruleKey } from './rules.ts';
import { languageShape } from './shape.ts';

/** Names a place in a definition the way that its author sees it: a field, or a row of a file. */
export type Locate = (path: readonly PropertyKey[]) => string;

const FIELDS: Record<string, string[]> = {
  '': Object.keys(languageShape.shape),
  rules: ['words', 'clusters', 'letters'],
  formatting: ['prefix', 'suffix', 'simplify'],
};

/** Writes a path as in code: `rules.words[2].key`. */
export const fieldName: Locate = (path) =>
  path.map((step, at) => (typeof step === 'number' ? `[${step}]` : `${at ? '.' : ''}${String(step)}`)).join('');

/** Shows a user's value in a message, on one short line. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? `a list of ${value.length}` : 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/** Returns a sound copy of a definition, or throws an error that names the source, the place and the remedy. */
export function checkDefinition(input: unknown, source: string, locate: Locate = fieldName): LanguageDefinition {
  const parsed = languageShape.safeParse(input, { reportInput: true });
  if (!parsed.success) {
    const { issues } = parsed.error;
    // A misspelt field also shows as a missing one, and the misspelling is the cause.
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    throw new Error(`${source}: ${issue && explain(issue, locate)}`);
  }
  const { $schema, version, ...definition } = parsed.data;
  const mistake = findMistake(definition, locate);
  if (mistake) throw new Error(`${source}: ${mistake}`);
  return definition;
}

type Issue = NonNullable<ReturnType<typeof languageShape.safeParse>['error']>['issues'][number];

function explain(issue: Issue, locate: Locate): string {
  const place = locate(issue.path) || 'the language';
  if (issue.code === 'unrecognized_keys') {
    const [field = ''] = issue.keys;
    const known = FIELDS[fieldName(issue.path)] ?? ['key', 'value', 'caseSensitive'];
    const nearest = closest(field.slice(0, 40).toLowerCase(), known);
    return `${place} has an unknown field ${quote(field)}. Remove it, or did you mean "${nearest}"?`;
  }
  const rule = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
  return `${place} is ${issue.input === undefined ? 'missing' : quote(issue.input)}, but must be ${rule}.`;
}

function findMistake({ id, rules = {}, lexicon, syllables, related }: LanguageDefinition, locate: Locate) {
  if (![rules.words, rules.clusters, rules.letters, lexicon, syllables].some((entries) => entries?.length)) {
    return 'there is nothing to make words from. Add rules, a lexicon or syllables.';
  }
  if (related && Object.hasOwn(related, id)) return `${locate(['related', id])} names the language itself. Remove it.`;
  for (const kind of ['words', 'clusters', 'letters'] as const) {
    const mistake = findRuleMistake(kind, rules[kind] ?? [], (index) => locate(['rules', kind, index]));
    if (mistake) return mistake;
  }
  return undefined;
}

function findRuleMistake(kind: keyof Rules, rules: readonly Rule[], place: (index: number) => string) {
  const firsts = new Map<string, { index: number; value: string }>();
  for (const [index, rule] of rules.entries()) {
    const key = ruleKey(rule.key, rule.caseSensitive);
    const fault = findKeyFault(kind, rule.key.trim().normalize('NFC'));
    if (fault) return `${place(index)} has the key ${quote(rule.key)}, ${fault}`;

    const slot = `${rule.caseSensitive ? 'exact' : 'any'} ${key}`;
    const value = rule.caseSensitive ? rule.value : rule.value.toLowerCase();
    const first = firsts.get(slot) ?? { index, value };
    firsts.set(slot, first);
    if (first.value !== value) {
      const both = `${place(first.index)} and ${place(index)}`;
      const values = `${quote(first.value)} and ${quote(value)}`;
      return `${both} conflict: they turn ${quote(rule.key)} into ${values}. Remove one, or set caseSensitive if their case differs.`;
    }
  }
  return undefined;
}

function findKeyFault(kind: keyof Rules, key: string): string | undefined {
  if (/\s/.test(key)) return 'but a rule works inside one word. Give each word a rule of its own.';
  if (kind === 'clusters' && [...key].length < 2)
    return 'but a cluster needs two letters or more. Make it a letter rule.';
  if (kind === 'letters' && !/^.\p{M}*$/u.test(key)) return 'which is more than one letter. Make it a cluster rule.';
  return undefined;
}
