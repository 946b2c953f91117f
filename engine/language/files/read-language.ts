import { decodeText, tidyText } from '../../text/decode-text.ts';
import { checkDefinition } from '../check.ts';
import type { LanguageDefinition } from '../definition.ts';
import { type Language, makeLanguage } from '../language.ts';
import { MOST_ENTRIES } from '../shape.ts';
import { readJson } from './json.ts';
import { looksLikeTable, readTable } from './table.ts';
import { decodeXml, readPlainList, readXmlList } from './word-list.ts';

/** The largest language file, in bytes. */
export const LARGEST_FILE = 10 * 1024 * 1024;

/**
 * Reads a language from the contents of a file: JSON, a CSV or TSV table, or a plain or XML word list. Pass bytes
 * where you can, so that the encoding is detected. A mistake throws an error that names the file, the row or field,
 * and the remedy. A table or word list with no id takes the file's name.
 */
export function readLanguage(contents: string | Uint8Array | ArrayBuffer, fileName: string): Language {
  if (typeof fileName !== 'string') throw new TypeError("readLanguage needs the file's name as its second argument.");
  const file = contents instanceof ArrayBuffer ? new Uint8Array(contents) : contents;
  if (file.length > LARGEST_FILE) throw new Error(`${fileName} is larger than 10 MB, the limit for a language file.`);
  const text = typeof file === 'string' ? tidyText(file) : (decodeXml(file) ?? decodeText(file, fileName));
  if (text.trim() === '') throw new Error(`${fileName} is empty. Add rules, a lexicon or syllables.`);
  return makeLanguage(readDefinition(text, fileName));
}

function readDefinition(text: string, fileName: string): LanguageDefinition {
  const name = fileName.slice(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
  const dot = name.lastIndexOf('.');
  const id = dot > 0 ? name.slice(0, dot) : name;
  const extension = name.slice(id.length).toLowerCase();
  const first = text.trimStart()[0];

  if (extension === '.json' || first === '{' || first === '[')
    return checkDefinition(readJson(text, fileName), fileName);
  const isXml = extension === '.xml' || first === '<';
  if (!isXml && (extension === '.csv' || extension === '.tsv' || looksLikeTable(text))) {
    limitCount(text, /\p{L}.*/gu, `${fileName} has more than ${MOST_ENTRIES} rows`);
    return readTable(text, fileName, id);
  }
  limitCount(text, isXml ? /<\w/g : /[^\s,;][^\n,;\t]*/g, `${fileName} has more than ${MOST_ENTRIES} entries`);
  const words = isXml ? readXmlList(text, fileName) : readPlainList(text);
  const lexicon = words.map(({ word }) => word);
  return checkDefinition({ id, lexicon }, fileName, ([field, index]) =>
    typeof index === 'number' ? `the word on line ${words[index]?.line}` : `the ${String(field)}`,
  );
}

/** Counting is far quicker than parsing, so a file with too many entries is refused before any is read. */
function limitCount(text: string, entry: RegExp, excess: string): void {
  for (let count = 0; entry.test(text); count++) {
    if (count === MOST_ENTRIES) throw new Error(`${excess}, the limit for a language file. Shorten it.`);
  }
}
