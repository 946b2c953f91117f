import { defineConfig } from 'vite';
import { alias } from '../../vite.config.ts';

/** The page that `runegate serve demo` serves. It is built alone, so that it shares no chunk with the solo page. */
export default defineConfig({
  base: './',
  logLevel: 'error',
  resolve: { alias },
  build: { outDir: '../../dist/page', emptyOutDir: true, reportCompressedSize: false },
});
