import { LONGEST_NAME } from '../../play/names.ts';
import type { Connection } from '../../play/wire/line.ts';
import type { RemoteSession } from '../../play/wire/remote-session.ts';
import { type Child, h, redraw } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';
import type { Keyring } from './keyring.ts';

/** A loss of the connection is only a note at the top until this many tries have failed. */
const QUIET_FAILURES = 2;

const css = `
.rg-join .rg-paper { width: min(23em, 90cqw); padding: 1.4em 1.7em 1.6em; text-align: center }
.rg-join form { display: grid; gap: .7em }
.rg-join input { width: 100%; font: 1.25em var(--rg-book-font); text-align: center }
.rg-join p { margin: .6em 0; overflow-wrap: anywhere }
.rg-join form p { margin: 0 }
.rg-join [role=alert] { font-weight: 500 }
.rg-join .rg-row { justify-content: center }
.rg-join .rg-row button { display: block; max-width: 100%; overflow: hidden; text-overflow: ellipsis }
.rg-join progress { margin: .9em 0 }
`;

/** Covers the game while the player is not in it: it asks for a name, or says why they are waiting. */
export function joinPanel(session: RemoteSession, keyring: Keyring, join: (name: string) => void): Panel {
  const field = h('input', {
    type: 'text',
    'aria-label': 'Your name',
    maxlength: 2 * LONGEST_NAME,
    required: true,
    autocomplete: 'nickname',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });

  const form = ({ farewell }: Connection): Child => {
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      join(field.value);
    };
    const known = keyring.names.slice(0, 4).map((name) => h('button', { onclick: () => join(name) }, name));
    const problem = farewell && h('p', { role: 'alert' }, farewell.message);
    return [
      h('h2', {}, 'What is your name?'),
      h('form', { onsubmit }, problem, field, h('button', { class: 'rg-primary' }, 'Join')),
      h('p', { class: 'rg-note' }, known.length > 0 ? 'Or carry on as' : 'This browser will remember you.'),
      known.length > 0 && h('div', { class: 'rg-row' }, known),
    ];
  };

  const waiting = ({ failures, farewell }: Connection): Child => [
    h('h2', {}, session.view.player ? 'Reconnecting…' : 'Connecting…'),
    h('progress', { 'aria-label': 'Connecting' }),
    failures > 0 && h('p', { role: 'status' }, farewell?.message ?? 'The server does not answer.', ' Trying again.'),
    h('button', { onclick: () => session.close() }, 'Cancel'),
  ];

  const outdated = ({ farewell }: Connection): Child => [
    h('h2', {}, 'The game has changed'),
    h('p', { role: 'alert' }, farewell?.message),
    h('button', { class: 'rg-primary', onclick: () => location.reload() }, 'Reload'),
  ];

  const pageFor = ({ status, failures, farewell }: Connection): typeof form | undefined => {
    if (status === 'closed') return farewell?.reason === 'version' ? outdated : form;
    return session.view.status === 'away' || failures > QUIET_FAILURES ? waiting : undefined;
  };

  return {
    id: 'join',
    title: 'Join the game',
    place: 'cover',
    css,
    mount(element, game) {
      const paper = element.appendChild(h('div', { class: 'rg-paper' }));
      let shown: { connection: Connection; page: typeof form | undefined } | undefined;
      const show = (): void => {
        const { connection } = session;
        const page = pageFor(connection);
        if (shown?.connection === connection && shown.page === page) return;
        shown = { connection, page };
        if (!page) return game.close('join');
        redraw(paper, page(connection));
        game.open('join');
        if (page === form) field.focus();
      };
      game.signal.addEventListener('abort', session.watch(show));
      // The first frame, because nothing can take the focus until every panel is in place.
      game.onFrame(show);
    },
  };
}
