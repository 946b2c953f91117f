// The demo's multiplayer page. It imports the presentation and never the scene, so its bundle holds none of the texts.
import { onlineSession, startGame } from 'runegate/browser';
import presentation from '../demo/presentation/index.ts';

await startGame(presentation, onlineSession());
