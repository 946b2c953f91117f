/** A run of text in one style. The text is always plain: draw it, never parse it. */
export interface Span {
  text: string;
  /** True for words that the reader does not understand. */
  foreign?: boolean;
  /** The id of the language of a foreign word. */
  language?: string;
  /** The Latin spelling of a foreign word whose `text` is in a script of its own. */
  latin?: string;
  /** `#rrggbb`, or the name of a theme colour. */
  color?: string;
  background?: string;
}

/** Joins spans into a string without their styles. */
export function plainText(spans: readonly Span[]): string {
  let text = '';
  for (const span of spans) text += span.text;
  return text;
}

/** Joins neighbouring spans that are readable and have one style. Foreign words keep a span each. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  let last: Span | undefined;
  for (const span of spans) {
    if (last && !last.foreign && !span.foreign && last.color === span.color && last.background === span.background) {
      last.text += span.text;
    } else {
      last = { ...span };
      joined.push(last);
    }
  }
  return joined;
}
