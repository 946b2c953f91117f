import { tidyText } from '../../text/decode-text.ts';

/** A word of a list, and the line that it stands on. */
export interface ListedWord {
  word: string;
  line: number;
}

const XML_TOKEN =
  /<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>|<!\[CDATA\[(.*?)\]\]>|<(\/?)([^\s<>/!?]+)((?:\s+[^\s<>=/]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,64})\s*(\/?)>|([^<]+)/sy;
const WORD_ATTRIBUTE = /\s(?:word|text|value|name)\s*=\s*(?:"([^"]*)"|'([^']*)')/i;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Words and phrases parted by line ends, commas, semicolons or tabs. A line that starts with `#` is a comment. */
export function readPlainList(text: string): ListedWord[] {
  return text.split('\n').flatMap((row, at) => {
    const cells = row.trimStart().startsWith('#') ? [] : row.split(/[,;\t]/);
    return cells
      .map((cell) => ({ word: tidyWord(cell).replace(/^"(.*)"$/, '$1'), line: at + 1 }))
      .filter(({ word }) => word);
  });
}

/** Decodes an XML file that declares a code page of its own, and gives `undefined` for any other file. */
export function decodeXml(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  try {
    const decoder = new TextDecoder(label);
    return /^utf|1252$/.test(decoder.encoding) ? undefined : tidyText(decoder.decode(bytes));
  } catch {
    return undefined;
  }
}

/**
 * The `word` elements of an XML file or, if it has none, every element with no children. Each gives its text, or else
 * its `word`, `text`, `value` or `name` attribute. A whole XML parser would be half the size of this library again.
 */
export function readXmlList(text: string, fileName: string): ListedWord[] {
  const found: (ListedWord & { name: string })[] = [];
  const open: { name: string; attributes: string; text: string; line: number; isLeaf: boolean }[] = [];
  let line = 1;
  const fail = (cause: string) => new Error(`${fileName}, line ${line}: ${cause}`);

  for (let at = 0; at < text.length; at = XML_TOKEN.lastIndex) {
    XML_TOKEN.lastIndex = at;
    const token = XML_TOKEN.exec(text);
    if (!token) throw fail('a tag is broken. Close it with ">", and write a "<" inside a word as &lt;.');
    const [whole, verbatim, closes, name, attributes = '', closesItself, plain] = token;
    const parent = open.at(-1);
    if (parent) parent.text += verbatim ?? replaceEntities(plain ?? '', fail);
    if (name && !closes) {
      if (parent) parent.isLeaf = false;
      open.push({ name, attributes, text: '', line, isLeaf: true });
    }
    if (closes || closesItself) {
      const element = open.pop();
      if (!element || element.name !== name) throw fail(`</${name}> does not close the open element. Mend the tags.`);
      const [, double, single] = WORD_ATTRIBUTE.exec(element.attributes) ?? [];
      const word = tidyWord(element.text) || tidyWord(replaceEntities(double ?? single ?? '', fail));
      if (element.isLeaf && word) found.push({ word, line: element.line, name });
    }
    line += whole.split('\n').length - 1;
  }
  if (open.length > 0) throw fail(`<${open.at(-1)?.name}> is never closed. Is the file cut short?`);
  const named = found.filter(({ name }) => /(?:^|:)word$/i.test(name));
  return named.length > 0 ? named : found;
}

function replaceEntities(text: string, fail: (cause: string) => Error): string {
  return text.replace(/&(#?\w{1,32});/g, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(name.slice(1).replace(/^x/, '0x')) : Number.NaN;
    const letter = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (letter === undefined) throw fail(`${entity} is not an entity of XML. Write the character itself.`);
    return letter;
  });
}

function tidyWord(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
