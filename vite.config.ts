import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Scenes and tests import the package by name, as a user does, and get its source. */
export const alias = [
  { find: /^runegate$/, replacement: here('index.ts') },
  { find: /^runegate\/(\w+)$/, replacement: here('engine/$1/index.ts') },
];

const PAGES = ['index', 'lab/index'];

export default defineConfig({
  root: here('scenes'),
  base: './',
  resolve: { alias },
  build: {
    outDir: here('site'),
    emptyOutDir: true,
    rolldownOptions: { input: PAGES.map((page) => here(`scenes/${page}.html`)) },
  },
});
