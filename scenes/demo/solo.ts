/// <reference types="vite/client" />
import { inspect, soloSession, startGame } from 'runegate/browser';
import presentation from './presentation/index.ts';
import scene from './scene/index.ts';

// `?seed=7` makes a new game the same every time.
const seed = Number.parseInt(new URLSearchParams(location.search).get('seed') ?? '', 10);
const session = soloSession(scene, Number.isSafeInteger(seed) ? { seed } : {});

await startGame(presentation, import.meta.env.DEV ? inspect(session) : session);
