import { foldCase } from '../text/fold-case.ts';

export const LONGEST_NAME = 32;

/** A name as it is kept: composed, trimmed, and with single spaces. Throws one line when it cannot be a name. */
export function tidyName(typed: string): string {
  if (typeof typed !== 'string' || typed.length > 8 * LONGEST_NAME) throw tooLong();
  const name = typed.normalize('NFC').replace(/\s+/gu, ' ').trim();
  if (!/[\p{L}\p{N}]/u.test(name)) throw new Error('A name needs at least one letter or digit.');
  if ([...name].length > LONGEST_NAME) throw tooLong();
  // A comma ends the name in "/tell Name, text".
  if (/[\p{Cc}\p{Cf}\p{Cs},]/u.test(name))
    throw new Error('A name cannot hold commas, or control or invisible characters.');
  return name;
}

/** The same for all spellings of one name. */
export function nameKey(name: string): string {
  return foldCase(tidyName(name));
}

function tooLong(): Error {
  return new Error(`A name is text of at most ${LONGEST_NAME} characters.`);
}
