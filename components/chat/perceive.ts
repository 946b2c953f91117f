import { parseAnsi } from '../../engine/chat/ansi.ts';
import type { ChatMessage } from '../../engine/chat/message.ts';
import type { Entity } from '../../engine/index.ts';
import type { Span } from '../../engine/text/span.ts';
import { meetText } from '../language/passage.ts';

const WORD = /([\p{L}\p{M}\p{N}'’]+)/u;

/** A message's text as one listener makes it out, in the colours that game code gave it. */
export function perceive(listener: Entity, message: ChatMessage, names: readonly string[], source?: Entity): Span[] {
  const { language } = message;
  const runs = parseAnsi(message.text);
  if (!language) return runs;
  return runs.flatMap(({ text, color }) => {
    const spans = meetText(listener, { text, language, names, markup: false }, 'understand', source);
    return spans.map((span) => ({ ...(span.foreign ? span : { text: span.text }), ...(color && { color }) }));
  });
}

/** Spans for a text that a hook made out of `before`. The foreign words that it kept stay marked. */
export function restyle(text: string, before: readonly Span[]): Span[] {
  const foreign = new Map(before.filter((span) => span.foreign).map((span) => [span.text, span]));
  return parseAnsi(text).flatMap((run) => run.text.split(WORD).map((text) => ({ ...foreign.get(text), ...run, text })));
}
