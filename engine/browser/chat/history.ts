import { ChatHistory } from '../../chat/history.ts';
import type {} from '../../play/chat-view.ts';
import type { Game } from '../game.ts';

const histories = new WeakMap<Game, ChatHistory>();

/** What a game's chat panel shows. Listen to it, or `write` and `writeLine` text that only this player sees. */
export function chatHistory(game: Game): ChatHistory {
  const history = histories.get(game) ?? follow(game);
  histories.set(game, history);
  return history;
}

function follow(game: Game): ChatHistory {
  const history = new ChatHistory();
  let seen = { newest: 0, cleared: 0 };
  game.watch(
    ({ own: { chat } }) => chat && { newest: chat.lines.at(-1)?.number ?? chat.cleared, cleared: chat.cleared },
    (now) => {
      // A traveller's view has no chat, and the log stays as it was.
      if (!now) return;
      // Numbers fall back when an earlier save is loaded.
      if (now.newest < seen.newest) history.clear({ restart: true });
      else if (now.cleared > seen.cleared) history.clear();
      seen = now;
      history.receive(game.view.own.chat?.lines ?? []);
    },
  );
  return history;
}
