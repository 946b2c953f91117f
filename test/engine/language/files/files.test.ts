import fc from 'fast-check';
import { builtInLanguages, defineLanguage, readLanguage, translate, writeLanguage } from 'runegate/language';
import { describe, expect, test } from 'vitest';
import { fixture, pairs } from '../samples.ts';

const csv = fixture('orcish.csv');
const json = fixture('orcish.json');
const { version, ...orcish } = JSON.parse(json);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
};

test.each(Object.entries(ENCODINGS))('a file saved with %s reads like a clean one', (_name, save) => {
  expect(readLanguage(save(csv), 'orcish.csv').definition).toEqual(orcish);
  expect(readLanguage(save(json), 'other.json').definition).toEqual(orcish);
  expect(readLanguage(save('gröm\nmok dur\n'), 'words.txt').definition.lexicon).toEqual(['gröm', 'mok dur']);
});

test.each([
  ['semicolons', csv.replaceAll(',', ';')],
  ['tabs', csv.replaceAll(',', '\t')],
  ['a sep= line', `sep=|\n${csv.replaceAll(',', '|')}`],
  ['a title', `Orcish, second draft,,\n\n${csv}`],
  ['empty rows', csv.replaceAll('\n', '\n,,,\n\n')],
  ['a loose header', csv.replace(/.*/, ' KIND , Key,Value ,Case Sensitive')],
  ['spaces after commas', csv.replaceAll(',', ', ')],
  ['every cell quoted', csv.replace(/[^,\n]+/g, '"$&"')],
  ['a column of notes', csv.replace(/^(?=.)/gm, 'note,')],
])('a table with %s reads like a clean one', (_name, text) => {
  expect(readLanguage(text, 'C:\\tongues\\orcish.csv').definition).toEqual(orcish);
});

test('the stored files still give their released forms', () => {
  expect(translate(readLanguage(csv, 'orcish.csv'), 'Mighty US café, open it', 0)).toMatchInlineSnapshot(
    `"Alk yrm Urk-Sul gröm, gorukdraukdra gormash"`,
  );
});

test.each([
  '<?xml version="1.0"?><language><name>Cant</name><!-- a --><word>zug</word><word>mok &amp; dur</word></language>',
  '<Words><Entry text="zug"/><Entry><![CDATA[mok & dur]]></Entry></Words>',
  '# Cant\n zug \n\nmok & dur',
])('a word list becomes a lexicon: %s', (text) => {
  expect(readLanguage(text, 'cant.list').definition).toEqual({ id: 'cant', lexicon: ['zug', 'mok & dur'] });
});

test.each([
  ['a.csv', 'kind,key,value\n\ncluster,a,o', /^a\.csv: row 3 has the key "a".*Make it a letter rule/],
  ['a.csv', 'kind,key,value\nword,gate,a\nword,Gate,b', /^a\.csv: row 2 and row 3 conflict.*Remove one/],
  ['a.csv', 'kind,key,value\nleter,a,o', /^a\.csv, row 2: "leter" is not a kind\. Did you mean "letter"/],
  ['a.csv', 'kind,key,value\nword,a,b,c', /^a\.csv, row 2: "c" stands past the last column/],
  ['a.csv', 'kind,key,value\nword,a,"b', /^a\.csv, row 2: a quotation mark is not closed/],
  ['a.csv', 'letter,a,o', /^a\.csv has no header.*kind,key,value/],
  ['a.json', '{\n"id": "a",\n}', /^a\.json, line 3: this is not valid JSON/],
  ['a.json', '{"id": "a", "lexicon": "zug"}', /^a\.json: lexicon is "zug", but must be a list/],
  ['a.json', `{"id":"a","lexicon":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, /^a\.json: lexicon\[0\] is a list/],
  ['a.xml', '<words>\n<word>zug</word>', /^a\.xml, line 2: <words> is never closed/],
  ['a.xml', '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /^a\.xml, line 1: &b; is not an entity/],
  [
    'a.txt',
    Buffer.concat([Buffer.from('gröm\nzög\n'), Buffer.of(0xe9)]),
    /^a\.txt is not text in one encoding: line 3/,
  ],
  ['a.txt', 'zug,'.repeat(200_001), /^a\.txt has more than 200000 entries/],
  ['a.txt', ' \n', /^a\.txt is empty/],
  ['a.xlsx', Uint8Array.of(80, 75, 3, 4, 0, 0, 0, 0), /^a\.xlsx is not text/],
  ['a.txt', new Uint8Array(11 * 1024 * 1024), /^a\.txt is larger than 10 MB/],
])('mistake %# in %s is named with its place', (name, contents, message) => {
  expect(() => readLanguage(contents, name)).toThrow(message);
});

describe.each(['json', 'csv', 'tsv'])('writing %s', (format) => {
  const roundTrip = (language) => readLanguage(writeLanguage(language, format), `other.${format}`).definition;

  test('keeps every field', () => {
    const formatting = { prefix: '<i> ', suffix: '</i>', simplify: true };
    const full = defineLanguage({ ...orcish, order: 'even', commonWords: ['и'], related: { a: 0.5 }, formatting });
    for (const language of [full, ...builtInLanguages]) expect(roundTrip(language)).toEqual(language.definition);
  });

  test('keeps any value', () => {
    const value = fc.string({ unit: fc.constantFrom(...'a ,;"\'=+-@\t\n#é') });
    fc.assert(
      fc.property(value, value, (gate, key) => {
        const language = defineLanguage({ id: 'a', rules: { words: pairs({ gate, key }) } });
        expect(roundTrip(language)).toEqual(language.definition);
      }),
    );
  });
});

test('a cell that starts like a formula stays text in a spreadsheet', () => {
  const language = defineLanguage({ id: 'a', lexicon: ['=SUM(A1)', '+ka', '-ish', '@home'] });
  const cells = writeLanguage(language, 'csv').match(/(?<=lexicon,)[^,]*/g);
  expect(cells).toEqual(["'=SUM(A1)", "'+ka", "'-ish", "'@home"]);
});
