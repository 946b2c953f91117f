#!/usr/bin/env node
import { runCommandLine } from './engine/node/cli/program.ts';

await runCommandLine(process.argv, {
  scenes: {
    demo: () => import('./scenes/demo/scene/index.ts'),
    test: () => import('./scenes/test/scene.ts'),
  },
  entryPoints: {
    runegate: () => import('./index.ts'),
    'runegate/language': () => import('./engine/language/index.ts'),
    'runegate/chat': () => import('./engine/chat/index.ts'),
  },
});
