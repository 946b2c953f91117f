/** The key code that a browser gives to any key that an input method has handled. */
const HANDLED_BY_IME = 229;
const SAME_PRESS_MS = 50;

/**
 * Returns a test for keys that belong to an input method, such as the Enter that confirms a word. Browsers disagree on
 * whether that key comes before `compositionend` or just after it.
 */
export function watchComposition(input: HTMLInputElement): (event: KeyboardEvent) => boolean {
  let endedAt = Number.NEGATIVE_INFINITY;
  input.addEventListener('compositionend', (event) => {
    endedAt = event.timeStamp;
  });
  return (event) => event.isComposing || event.keyCode === HANDLED_BY_IME || event.timeStamp - endedAt < SAME_PRESS_MS;
}
