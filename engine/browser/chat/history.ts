import { ChatHistory } from '../../chat/history.ts';
import type {} from '../../play/chat-view.ts';
import { plainText } from '../../text/span.ts';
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
  let seen = { newest: 0, cleared: 0, words: '' };
  game.watch(
    ({ own: { chat } }) => {
      const last = chat?.lines.at(-1);
      return (
        chat && { newest: last?.number ?? chat.cleared, cleared: chat.cleared, words: plainText(last?.spans ?? []) }
      );
    },
    (now) => {
      // A traveller's view has no chat, and the log stays as it was.
      if (!now) return;
      const lines = game.view.own.chat?.lines ?? [];
      const again = lines.find(({ number }) => number === seen.newest);
      // When a save is loaded, numbers fall back, or belong to other lines.
      if (now.newest < seen.newest || (again && plainText(again.spans) !== seen.words))
        history.clear({ restart: true });
      else if (now.cleared > seen.cleared) history.clear();
      seen = now;
      history.receive(lines);
    },
  );
  return history;
}
