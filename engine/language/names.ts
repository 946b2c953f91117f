import { SPACED } from './scan.ts';

const ENDS_IN_WORD = new RegExp(`(?:${SPACED}|[\\u0300-\\u036f])$`, 'u');
const STARTS_IN_WORD = new RegExp(`^(?:${SPACED}|[\\u0300-\\u036f])`, 'u');
const POSSESSIVE = /^['’]s(?!\p{L})/u;

/** Blanks out each protected name, in any letter case, so that a scan finds no word there. Offsets stay as they were. */
export function blankNames(text: string, names: readonly string[]): string {
  const lower = lowerInPlace(text);
  let blanked: string[] | undefined;
  for (const name of names.flatMap(spellingsOf)) {
    for (let start = lower.indexOf(name); start >= 0; start = lower.indexOf(name, start + 1)) {
      const end = start + name.length;
      const after = lower.slice(end, end + 3);
      if (isOneWord(lower.slice(Math.max(0, start - 2), start), name) || isOneWord(name, after)) continue;
      blanked ??= text.split('');
      // An underscore is no letter, yet it keeps whole a link or tag that holds the name.
      blanked.fill('_', start, POSSESSIVE.test(after) ? end + 2 : end);
    }
  }
  return blanked?.join('') ?? text;
}

function isOneWord(left: string, right: string): boolean {
  return ENDS_IN_WORD.test(left) && STARTS_IN_WORD.test(right);
}

function spellingsOf(name: string): string[] {
  const trimmed = name.trim();
  return trimmed ? [...new Set([lowerInPlace(trimmed.normalize('NFC')), lowerInPlace(trimmed.normalize('NFD'))])] : [];
}

/** İ is the one letter whose lower case is longer. */
function lowerInPlace(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ').replaceAll('’', "'");
}
