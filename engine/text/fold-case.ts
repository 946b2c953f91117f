const NOT_ASCII = /[^\p{ASCII}]/u;

/**
 * Gives one spelling to all texts that differ only in letter case or in how Unicode encodes them: "STRASSE" and
 * "Straße", a composed and a decomposed "é", full-width and plain letters. Accents are kept. Use it to compare, not
 * to show. It depends on no locale, and Unicode never changes the normal form or the case pair of an assigned character.
 */
export function foldCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  // The round trip through capitals joins ẞ, ß and ss, and the dotless ı and i.
  const lower = text.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase();
  return lower.replaceAll('ς', 'σ').replaceAll('i\u0307', 'i').normalize('NFC');
}
