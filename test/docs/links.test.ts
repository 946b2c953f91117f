import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.ts';
import { anchorsOf, linksOf, PAGES, textOf } from './pages.ts';

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(textOf(target)).includes(anchor));
}

test.each(PAGES)('every link of %s leads to a file, and to a heading in it', (page) => {
  expect(linksOf(textOf(page)).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('a link to a missing page or heading is found out', () => {
  const links = linksOf('[a](testing.md#faults), [b](testing.md#cake), ![c](images/cake.png), [d](https://a.example)');
  expect(links.map((link) => leadsSomewhere('docs/unity.md', link))).toEqual([true, false, false]);
});
