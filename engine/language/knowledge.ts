import { quote } from './check.ts';
import type { Language } from './language.ts';

/** How well a language is known: from 0 to 1, as a level out of its difficulty, or as a percentage. */
export type Knowledge = number | { level: number } | { percent: number };

/** Knowledge as a number from 0 to 1. Throws when it is out of range. */
export function fractionOf(language: Language, knowledge: Knowledge): number {
  if (typeof knowledge === 'object' && knowledge !== null) {
    if ('level' in knowledge) return outOf(language.difficulty, knowledge.level, `A level of ${language.name}`);
    if ('percent' in knowledge) return outOf(100, knowledge.percent, 'A percentage of knowledge');
  }
  return outOf(1, knowledge, 'Knowledge', ' For other scales, pass { level } or { percent }.');
}

/**
 * The knowledge of a language, from 0 to 1, of someone who has studied those in `studied`, by id: their own, or the
 * best share that a related language gives. Only what was studied is shared, so nothing goes round in a loop.
 */
export function knowledgeOf(language: Language, studied: Readonly<Record<string, number>>): number {
  const own = (id: string) => (Object.hasOwn(studied, id) ? outOf(1, studied[id], `Knowledge of ${id}`) : 0);
  let best = own(language.id);
  for (const [id, share] of Object.entries(language.definition.related ?? {})) best = Math.max(best, share * own(id));
  return best;
}

function outOf(most: number, value: unknown, what: string, hint = ''): number {
  if (typeof value === 'number' && value >= 0 && value <= most) return value / most;
  throw new RangeError(`${what} must be a number from 0 to ${most}, not ${quote(value)}.${hint}`);
}
