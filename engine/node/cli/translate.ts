import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { builtInLanguages } from '../../language/built-in.ts';
import { readLanguage } from '../../language/files/read-language.ts';
import type { Language } from '../../language/language.ts';
import { read, translate } from '../../language/read.ts';
import { decodeText } from '../../text/decode-text.ts';
import { foldCase } from '../../text/fold-case.ts';
import { readInput } from './read-input.ts';

const BUILT_IN = builtInLanguages.map(({ id }) => id).join(', ');

const EXAMPLES = `
Examples:
  runegate translate --language skarn --knowledge 0.4 "The gate opens at dawn."
  runegate translate --language orcish.csv --knowledge 0 --input scroll.txt
  echo "Mira, run!" | runegate translate --language liraen --knowledge 25% --name Mira --json`;

interface Options {
  language: string;
  knowledge: string;
  input?: string;
  name?: string[];
  json?: boolean;
}

/** Adds `runegate translate` to the command line. */
export function addTranslateCommand(program: Command): void {
  program
    .command('translate')
    .description('show a text as a reader with some knowledge of a language sees it')
    .argument('[text...]', 'the text; without it or --input, standard input is read')
    .requiredOption('--language <name|file>', `${BUILT_IN}, or a JSON, CSV, TSV, XML or word-list file`)
    .requiredOption('--knowledge <0..1>', 'how much of the language the reader knows; 40% works too')
    .option('--input <file>', 'read the text from a file')
    .option('--name <name>', 'a name to leave as it is; may be repeated', (name, all: string[] = []) => [...all, name])
    .option('--json', 'print { language, knowledge, text, spans }')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(words: string[], options: Options): Promise<void> {
  const knowledge = parseKnowledge(options.knowledge);
  const language = await findLanguage(options.language);
  const source = await readText(words, options.input);
  const reading = { names: options.name };
  const text = translate(language, source, knowledge, reading);
  const output = options.json
    ? JSON.stringify({ language: language.id, knowledge, text, spans: read(language, source, knowledge, reading) })
    : text;
  process.stdout.write(output.endsWith('\n') ? output : `${output}\n`);
}

function parseKnowledge(typed: string): number {
  const [, digits = '', percent] = /^(\d+[.,]?\d*|[.,]\d+)(%?)$/.exec(typed.trim()) ?? [];
  const knowledge = Number.parseFloat(digits.replace(',', '.')) / (percent ? 100 : 1);
  if (knowledge <= 1) return knowledge;
  throw new Error(`--knowledge must be from 0 to 1, not ${JSON.stringify(typed)}. Give a number such as 0.4, or 40%.`);
}

async function findLanguage(name: string): Promise<Language> {
  const builtIn = builtInLanguages.find(({ id }) => id === foldCase(name));
  if (builtIn) return builtIn;
  if (existsSync(name)) return readLanguage(await readInput(name), name);
  throw new Error(`There is no language or file named ${JSON.stringify(name)}. Use ${BUILT_IN}, or a file's path.`);
}

async function readText(words: string[], input: string | undefined): Promise<string> {
  if (words.length > 0) {
    if (input !== undefined) throw new Error('Both a text and --input were given. Give one of them.');
    return words.join(' ');
  }
  if (input === undefined && process.stdin.isTTY) {
    throw new Error('There is no text to translate. Give it after the options, with --input, or through a pipe.');
  }
  return decodeText(await readInput(input ?? '-'), input ?? 'Standard input');
}
