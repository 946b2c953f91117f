import Papa from 'papaparse';
import { quote } from '../check.ts';

/** One filled row of a table. Its number is the one that a spreadsheet shows. */
export interface Row {
  number: number;
  kind: string;
  key: string;
  value: string;
  caseSensitive: string;
}

const COLUMNS = ['kind', 'key', 'value', 'casesensitive'];
const DELIMITERS = [',', ';', '\t', '|'];
/** How far down a header is looked for, in characters. */
const HEADER_REACH = 20_000;

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. A cell that already starts
// with apostrophes gets one more, so that taking one off always gives back what was written.
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** A name without its letter case, spacing and punctuation. */
export function looseName(cell: string): string {
  return cell.toLowerCase().replace(/[^a-z.]/g, '');
}

/** Writes rows as a spreadsheet likes them: with a byte-order mark, CRLF, and no live formula. */
export function writeRows(rows: string[][], delimiter: string): string {
  const safe = rows.map((row) => row.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  return `\ufeff${Papa.unparse(safe, { delimiter })}\r\n`;
}

/** Finds the header, whatever stands above it, and with it the delimiter. */
export function findHeader(text: string): { line: number; delimiter: string; names: string[] } | undefined {
  const lines = text.slice(0, HEADER_REACH).split('\n');
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  for (const [line, row] of lines.entries()) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const names = row.split(delimiter).map(looseName);
      if (COLUMNS.slice(0, 3).every((column) => names.includes(column))) return { line, delimiter, names };
    }
  }
  return undefined;
}

/** The rows under the header, less the empty ones, comments and repeats of the header. */
export function readRows(text: string, fileName: string): Row[] {
  const header = findHeader(text);
  if (!header) throw new Error(`${fileName} has no header. Start the table with the row: kind,key,value`);
  const { line, delimiter, names } = header;
  const twice = COLUMNS.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
  if (twice) throw new Error(`${fileName}, row ${line + 1}: the header has the column "${twice}" twice. Remove one.`);

  const lines = text.split('\n');
  // A table typed with a space after each delimiter shows it in its header.
  const isSpaced = lines[line]
    ?.split(delimiter)
    .slice(1)
    .every((cell) => cell.startsWith(' '));
  const body = lines.slice(line + 1).join('\n');
  const unspaced = isSpaced ? body.replaceAll(`${delimiter} "`, `${delimiter}"`) : body;
  const { data, errors } = Papa.parse<string[]>(unspaced, { delimiter, newline: '\n' });
  if (errors[0]) {
    const place = `${fileName}, row ${line + 2 + (errors[0].row ?? 0)}`;
    throw new Error(`${place}: a quotation mark is not closed. Inside a quoted cell, write it twice.`);
  }

  const quoted = new Set(isSpaced ? body.match(/"[^"\n]*"/g)?.map((cell) => cell.slice(1, -1)) : []);
  const places = COLUMNS.map((column) => names.indexOf(column));
  return data.flatMap((cells, at) => {
    const number = line + 2 + at;
    const [kind = '', key = '', value = '', caseSensitive = ''] = places.map((place) => cells[place]);
    if ((kind + key + value).trim() === '' || kind.trimStart().startsWith('#') || looseName(kind) === 'kind') return [];
    const extra = cells.slice(names.length).find((cell) => cell.trim() !== '');
    if (extra) {
      const remedy = `Put a cell that holds ${quote(delimiter)} in double quotes.`;
      throw new Error(`${fileName}, row ${number}: ${quote(extra)} stands past the last column. ${remedy}`);
    }
    // Spaces in a value count, except in a row whose other cells show that they are only padding.
    const isPadded = (kind !== kind.trim() || key !== key.trim()) && !quoted.has(value);
    const [bareKey = '', bareValue = ''] = [key.trim(), isPadded ? value.trim() : value].map(unguard);
    return [{ number, kind: kind.trim(), key: bareKey, value: bareValue, caseSensitive: caseSensitive.trim() }];
  });
}

function unguard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
