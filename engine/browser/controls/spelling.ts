const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Turns the last letter of a text through the alphabet. An empty text gains its first letter. */
export function turnLetter(text: string, step: number): string {
  const kept = dropLetter(text);
  const at = text === '' ? -1 : LETTERS.indexOf(text.slice(kept.length).toLowerCase());
  return kept + LETTERS.at(at < 0 ? Math.min(step, 0) : (at + step) % LETTERS.length);
}

export const addLetter = (text: string): string => text + LETTERS[0];

export const dropLetter = (text: string): string => [...text].slice(0, -1).join('');

/** Changes a field as typing would, within its limit. */
export function respell(field: HTMLInputElement, change: (text: string) => string): void {
  const text = change(field.value);
  if (field.maxLength >= 0 && text.length > field.maxLength) return;
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
