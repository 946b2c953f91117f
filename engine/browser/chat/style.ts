/** Rows of text that the closed panel shows. */
const QUEUE_ROWS = 7;

export const CHAT_STYLE = `
:where(:root) {
  --rg-color-chat: #f6efdd; --rg-color-friendly: #8fd3ff; --rg-color-enemy: #ff8a80; --rg-color-network: #9be29b;
}
.rg-chat {
  --row: 1.35em;
  width: 25em; max-width: 100%; padding: .4rem; border-radius: .5rem;
}
.rg-chat-open { position: relative; z-index: 1; background: var(--rg-shade); pointer-events: auto; }

.rg-chat-log {
  display: flex; flex-direction: column; justify-content: end; max-height: calc(${QUEUE_ROWS} * var(--row));
  overflow: hidden; line-height: var(--row); outline: none; pointer-events: none;
}
.rg-chat-open .rg-chat-log {
  display: block; height: min(15 * var(--row), 40cqh); max-height: none; overflow-y: auto; pointer-events: auto;
  scrollbar-width: thin; scrollbar-color: #fff5 transparent; overscroll-behavior: contain; user-select: text;
}
.rg-chat-log p {
  width: fit-content; margin: 0; padding: 0 .35rem; background: var(--rg-shade);
  flex: none; max-height: 1000em; white-space: pre-wrap; overflow-wrap: anywhere; transition: opacity 2s, max-height 0s 2s;
}
/* A faded line gives up its room, or on a phone it would hold the prompt up over the player. */
.rg-chat-log p.rg-chat-faded { max-height: 0; opacity: 0; }
.rg-chat-open .rg-chat-log p { max-height: 1000em; background: none; opacity: 1; transition: none; }
.rg-chat-log [data-channel=shout] { color: #ffc078; }
.rg-chat-log [data-channel=emote] { font-style: italic; }
.rg-chat-log :is([data-channel=tell], [data-channel=friends]) { color: #ffb3e1; }
.rg-chat-log :is([data-channel^=group], [data-channel=team]) { color: #a9d8ff; }
.rg-chat-log [data-channel^=guild] { color: #a8e6a1; }
.rg-chat-log [data-channel=system] { color: #f0dc9a; }
.rg-chat-log [data-channel=error] { color: #ffa198; }

.rg-chat-tabs { display: none; flex-wrap: wrap; margin-bottom: .3rem; border-bottom: 1px solid #fff3; }
.rg-chat-open .rg-chat-tabs { display: flex; }
.rg-chat .rg-chat-tabs button {
  min-height: 0; padding: .25rem .55rem; border: 0; border-bottom: 2px solid transparent; border-radius: 0;
  background: none; box-shadow: none; color: inherit; font: inherit; opacity: .75; cursor: pointer;
}
.rg-chat .rg-chat-tabs [aria-selected=true] { border-color: var(--rg-accent); opacity: 1; }

.rg-chat-suggestions { display: none; overflow: hidden; white-space: nowrap; gap: .25rem; margin-top: .3rem; }
.rg-chat-open .rg-chat-suggestions:not(:empty) { display: flex; }
.rg-chat-suggestions span { padding: .05rem .45rem; border-radius: .3rem; background: #fff2; cursor: pointer; }
.rg-chat-suggestions [aria-current] { background: var(--rg-accent); color: var(--rg-ink); }

.rg-chat input {
  display: block; box-sizing: border-box; width: 8.5rem; max-width: 100%; margin: .3rem 0 0; padding: .35rem .55rem;
  border: 1px solid #fff3; border-radius: .4rem; background: var(--rg-shade); color: inherit;
  font: inherit; font-size: max(1em, 16px); pointer-events: auto;
}
.rg-chat.rg-chat-open input { width: 100%; background: #0006; }
.rg-chat input::placeholder { color: inherit; opacity: .7; }
`;
