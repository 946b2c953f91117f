import { onlineSession, startGame } from 'runegate/browser';
import presentation from '../presentation/index.ts';

await startGame(presentation, onlineSession());
