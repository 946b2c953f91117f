import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.ts';

const FENCED = /^```(.*)\n([\s\S]*?)^```$/gm;

export const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md') && existsSync(join(ROOT, path)),
);

export const textOf = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

/**
 * A page's TypeScript blocks, each with a file name. A block that opens with a comment such as `// scene/wish.ts` has
 * that name, so that others on the page can import it. The rest are named by their line.
 */
export function examplesOf(text) {
  return [...text.matchAll(FENCED)]
    .filter(([, info]) => /^(ts|typescript)\b/.test(info))
    .map(({ 1: info, 2: code, index }) => ({
      file: /^\/\/ ([\w/.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${text.slice(0, index).split('\n').length}.ts`,
      code,
      runs: !info.includes('browser'),
    }));
}

/** The targets of a page's links and pictures, less those on other sites. */
export function linksOf(text) {
  const prose = text.replace(FENCED, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|\b(?:src|href)="([^"]+)"/g)]
    .map(([, markdown, html]) => markdown ?? html)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that a page's headings get on GitHub. */
export function anchorsOf(text) {
  return [...text.replace(FENCED, '').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
