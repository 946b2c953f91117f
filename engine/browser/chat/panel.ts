import { CHAT_LIMITS, longerThan } from '../../chat/limits.ts';
import { plainText } from '../../text/span.ts';
import type { Game } from '../game.ts';
import { h } from '../page/dom.ts';
import type { Edge, Panel } from '../page/panel.ts';
import { watchComposition } from './composition.ts';
import { chatHistory } from './history.ts';
import { Log } from './log.ts';
import { serveScreenCommands } from './screen-commands.ts';
import { CHAT_STYLE } from './style.ts';
import { Suggestions } from './suggestions.ts';
import { type ChatTab, STANDARD_TABS, TabStrip } from './tabs.ts';

/** The chat panel: the latest lines fade while it is closed, and Enter or `/` opens the history and the field. */
export function chatPanel(options: { tabs?: readonly ChatTab[]; place?: Edge } = {}): Panel {
  const { tabs = STANDARD_TABS, place = 'bottom-left' } = options;
  return { id: 'chat', title: 'Chat', place, css: CHAT_STYLE, mount: (element, game) => mount(element, game, tabs) };
}

function mount(element: HTMLElement, game: Game, tabList: readonly ChatTab[]): void {
  const history = chatHistory(game);
  const input = h('input', { 'aria-label': 'Chat message', autocomplete: 'off', enterkeyhint: 'send', dir: 'auto' });
  const log = new Log(game, history);
  const suggestions = new Suggestions(input, game);
  const tabs = new TabStrip(tabList, () => show(true));
  const isComposing = watchComposition(input);
  const closedHint = matchMedia('(pointer: coarse)').matches ? 'Chat' : 'Chat (Enter)';
  let awaitsAnswer = false;

  function show(isOpen: boolean): void {
    element.classList.toggle('rg-chat-open', isOpen);
    log.filter(({ channel }) => (isOpen ? tabs.shows(channel) : channel !== 'network'));
    const { defaultCommand } = tabs.field;
    input.placeholder = isOpen ? (defaultCommand ? `${defaultCommand} …` : 'Say something, or type /help') : closedHint;
  }

  function fill(text: string): void {
    input.value = text;
    suggestions.refresh();
  }

  function send(stayOpen: boolean): void {
    const line = tabs.field.enter(input.value);
    if (line && longerThan(line, CHAT_LIMITS.line)) {
      history.writeLine(`\x1b[91mA line can hold ${CHAT_LIMITS.line} characters. Shorten this one to send it.`);
      return;
    }
    if (line && game.view.status !== 'playing') {
      history.writeLine('\x1b[91mYou are not in a world just now. Send this again when you are.');
      return;
    }
    if (line) game.send({ type: 'chat', line });
    awaitsAnswer = line?.startsWith('/') ?? false;
    fill('');
    log.scrollToEnd();
    if (!stayOpen) input.blur();
  }

  input.addEventListener('keydown', (event) => {
    if (isComposing(event)) return event.stopPropagation();
    if (event.key === 'Enter') {
      // The press that opened the panel may still be held.
      if (!event.repeat) send(event.shiftKey);
    } else if (event.key === 'ArrowUp') fill(tabs.field.older(input.value));
    else if (event.key === 'ArrowDown') fill(tabs.field.newer(input.value));
    else if (event.key === 'PageUp') log.scrollPage(-1);
    else if (event.key === 'PageDown') log.scrollPage(1);
    else if (event.key !== 'Tab' || event.shiftKey || !suggestions.next()) return;
    event.preventDefault();
    event.stopPropagation();
  });
  element.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') return;
    // Keys pressed in the panel are not the game's.
    event.stopPropagation();
    if (event.key === 'Escape' && event.target instanceof HTMLElement) event.target.blur();
    else if (event.key === 'Enter') input.focus();
  });
  element.addEventListener('focusin', () => element.classList.contains('rg-chat-open') || show(true));
  element.addEventListener('focusout', ({ relatedTarget }) => {
    const next = relatedTarget instanceof Node ? relatedTarget : document.activeElement;
    if (!element.contains(next)) show(false);
  });

  game.bind({ key: 'Enter', label: 'Chat' }, () => input.focus());
  game.bind({ key: '/' }, () => {
    input.focus();
    if (input.value === '') fill('/');
  });
  game.watch(
    (view) => view.own.chat?.channels,
    (channels = []) => {
      for (const channel of channels) tabs.reveal(channel);
    },
  );
  for (const { channel } of history.lines) tabs.reveal(channel);
  history.listen(({ channel, spans }) => {
    tabs.reveal(channel);
    // A list that the player asked for is too long for the closed panel.
    if (awaitsAnswer && channel === 'system' && plainText(spans).split('\n').length > 3) input.focus();
    awaitsAnswer = false;
  });
  game.watch(
    (view) => view.status,
    (status, before) =>
      before && status === 'away' && history.writeLine('You have left. Reload the page to come back.'),
  );
  serveScreenCommands(game);

  element.append(tabs.element, log.element, suggestions.element, input);
  show(false);
}
