/// <reference types="vite/client" />
import { inspect, soloSession, startGame } from 'runegate/browser';
import presentation from './presentation/index.ts';
import scene from './scene/index.ts';

const session = soloSession(scene);

// While you develop, F2 opens the inspector.
await startGame(presentation, import.meta.env.DEV ? inspect(session) : session);
