// What Windows-1252 puts at 0x80 to 0x9f. Some versions of Node decode that code page as Latin-1, so it is spelt out.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * Reads a text file however it was saved: UTF-8, UTF-16 in either byte order, or Windows-1252. The byte-order mark is
 * dropped and every line ends in `\n`. Throws for bytes that are not text; `source` names the file in that error.
 */
export function decodeText(bytes: Uint8Array, source = 'The file'): string {
  const text = decode(bytes, source);
  if (text === undefined || text.includes('\0')) {
    throw new Error(`${source} is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.`);
  }
  return tidyText(text);
}

/** Drops leading byte-order marks and makes every line end in `\n`. */
export function tidyText(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r{1,2}\n|\r/g, '\n');
}

function decode(bytes: Uint8Array, source: string): string | undefined {
  const declared = declaredEncoding(bytes);
  try {
    return new TextDecoder(declared ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (declared?.startsWith('utf-16')) return undefined;
  }
  // Windows-1252 seldom spells a character of UTF-8 by chance, so many of those mean a damaged file of UTF-8.
  const lossy = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => lossy.match(pattern)?.length ?? 0;
  if (!declared && count(/[^\p{ASCII}\ufffd]/gu) < count(/\ufffd/g)) return decodeWindows1252(bytes);
  const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
  throw new Error(`${source} is not text in one encoding: line ${line} breaks its UTF-8. Retype that line.`);
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero half of each space, line end and Latin letter.
  let balance = 0;
  for (let at = 0; at < Math.min(bytes.length, 4096); at++) if (bytes[at] === 0) balance += at % 2 ? 1 : -1;
  if (balance === 0) return undefined;
  return balance > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) => (byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte));
  return new TextDecoder('utf-16le').decode(units);
}
