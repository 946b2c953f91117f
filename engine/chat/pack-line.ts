import type { Span } from '../text/span.ts';
import type { Channel, ChatLine } from './message.ts';

/** Plain text, a foreign word with no style, or any other span. */
type Piece = string | [text: string, language: string, latin?: string] | Span;
type Packed = [channel: Channel, sender: string | null, ...pieces: Piece[]];

/** A line as one short string. A save of many full logs then holds few objects, and is written much sooner. */
export function packLine({ channel, sender, spans }: ChatLine): string {
  return JSON.stringify([channel, sender, ...spans.map(toPiece)] satisfies Packed);
}

export function unpackLine(packed: string, number: number): ChatLine {
  const [channel, sender, ...pieces] = JSON.parse(packed) as Packed;
  return { number, channel, sender, spans: pieces.map(toSpan) };
}

function toPiece(span: Span): Piece {
  const { text, foreign, language, latin } = span;
  if (span.color || span.background) return span;
  if (!foreign || !language) return foreign ? span : text;
  return latin === undefined ? [text, language] : [text, language, latin];
}

function toSpan(piece: Piece): Span {
  if (!Array.isArray(piece)) return typeof piece === 'string' ? { text: piece } : piece;
  const [text, language, latin] = piece;
  return { text, foreign: true, language, ...(latin !== undefined && { latin }) };
}
