import { defineConfig } from 'vitest/config';
import { alias } from './vite.config.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts', 'scenes/starter/test/*.test.ts'],
    exclude: ['test/package/**', '**/node_modules/**'],
    setupFiles: ['test/support/seed.ts'],
    // Generous, because no test asserts on time: a limit here only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
