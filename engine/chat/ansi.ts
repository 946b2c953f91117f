import type { Span } from '../text/span.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal escapes are what this finds
const SEQUENCE = /\x1b\[([0-?]*)[ -/]*([@-~])/g;
const CONTROLS = /(?!\n)\p{Cc}/gu;

// Light enough to read on the dark panel.
const PRESETS = [
  ...['#4d4d57', '#e5534b', '#57ab5a', '#d4a72c', '#539bf5', '#c678dd', '#39c5cf', '#d0d0d0'],
  ...['#8b8b96', '#ff8a80', '#8ddb8c', '#f7e463', '#96c7ff', '#e9aaff', '#8ff0f5', '#ffffff'],
];
const THEME: Record<number, string> = { 110: 'chat', 111: 'friendly', 112: 'enemy', 113: 'network' };

/**
 * Turns ANSI colour codes into spans: presets (30 to 37, 90 to 97), 8-bit (38;5;N), RGB (38;2;R;G;B), reset (0, 39) and
 * the theme's `chat`, `friendly`, `enemy` and `network` (110 to 113). Other codes and control characters are dropped.
 */
export function parseAnsi(text: string, startColor?: string): Span[] {
  return readAnsi(text, startColor).spans;
}

/** Also gives the colour in force at the end, for a text that is continued later. */
export function readAnsi(text: string, startColor?: string): { spans: Span[]; color: string | undefined } {
  const spans: Span[] = [];
  let color = startColor;
  let done = 0;
  const take = (end: number): void => {
    const run = text.slice(done, end).replace(CONTROLS, '');
    if (run) spans.push(color ? { text: run, color } : { text: run });
  };
  for (const { 0: sequence, 1: codes = '', 2: kind, index } of text.matchAll(SEQUENCE)) {
    take(index);
    done = index + sequence.length;
    if (kind === 'm') color = colorAfter(codes.split(';').map(Number), color);
  }
  take(text.length);
  return { spans, color };
}

function colorAfter(codes: number[], before: string | undefined): string | undefined {
  let color = before;
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    if (code === 0 || code === 39) color = undefined;
    else if (code >= 30 && code <= 37) color = PRESETS[code - 30];
    else if (code >= 90 && code <= 97) color = PRESETS[code - 82];
    else if (code === 38) color = takeExtended(codes) ?? color;
    // A background is not drawn, but its numbers must not be read as codes.
    else if (code === 48) takeExtended(codes);
    else color = THEME[code] ?? color;
  }
  return color;
}

function takeExtended(codes: number[]): string | undefined {
  const count = codes.shift() === 2 ? 3 : 1;
  const bytes = codes.splice(0, count);
  if (bytes.length < count || !bytes.every((byte) => byte <= 255)) return undefined;
  return count === 3 ? hex(bytes) : eightBit(bytes[0] ?? 0);
}

function eightBit(index: number): string | undefined {
  if (index < 16) return PRESETS[index];
  if (index >= 232) return hex(Array(3).fill(8 + 10 * (index - 232)));
  const steps = [36, 6, 1].map((size) => Math.floor((index - 16) / size) % 6);
  return hex(steps.map((step) => (step ? 55 + 40 * step : 0)));
}

function hex(bytes: number[]): string {
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
