import { builtInLanguages, defineLanguage, type Language, readLanguage, writeLanguage } from 'runegate/language';
import { LARGEST_FILE } from '../../engine/language/files/read-language.ts';
import { h } from './controls.ts';

const STARTERS = [
  defineLanguage({ id: 'new', name: 'A new language', syllables: 'ka lo mi tu ne ra shi an el or'.split(' ') }),
  ...builtInLanguages,
];

/** What the toolbar asks of the page. */
interface Lab {
  /** The draft as a language, unless it has a mistake. */
  language(): Language | undefined;
  open(language: Language): void;
  report(problem: string): void;
}

/** The head of the page: start afresh, import and export. A file dropped anywhere is imported too. */
export function toolbar(lab: Lab): HTMLElement {
  async function load(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      // One byte past the limit is enough for the reader to refuse the file.
      lab.open(readLanguage(await file.slice(0, LARGEST_FILE + 1).arrayBuffer(), file.name));
    } catch (error) {
      lab.report((error as Error).message);
    }
  }

  function save(format: 'json' | 'csv'): void {
    const language = lab.language();
    if (!language) {
      lab.report('The language has a mistake. Mend it, and export again.');
      return;
    }
    const href = URL.createObjectURL(new Blob([writeLanguage(language, format)]));
    h('a', { href, download: `${language.id}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const names = ['Start from…', ...STARTERS.map(({ name }) => name)];
  const starter = h(
    'select',
    { 'aria-label': 'Start from' },
    names.map((name, at) => h('option', { hidden: at === 0 }, name)),
  );
  starter.addEventListener('change', () => {
    const language = STARTERS[starter.selectedIndex - 1];
    starter.selectedIndex = 0;
    if (language) lab.open(language);
  });

  const picker = h('input', { type: 'file', hidden: true, accept: '.json,.csv,.tsv,.txt,.xml' });
  picker.addEventListener('change', async () => {
    await load(picker.files?.[0]);
    picker.value = '';
  });
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    void load(event.dataTransfer?.files[0]);
  });

  return h(
    'header',
    {},
    h('h1', {}, h('a', { href: '../' }, 'Runegate'), ' Language lab'),
    h(
      'div',
      { class: 'row' },
      starter,
      picker,
      h('button', { onclick: () => picker.click(), title: 'JSON, CSV, TSV, or a plain or XML word list' }, 'Import'),
      h('button', { onclick: () => save('json') }, 'Export JSON'),
      h('button', { onclick: () => save('csv') }, 'Export CSV'),
    ),
  );
}
