import type { RemoteSession } from '../../play/wire/remote-session.ts';
import { h } from '../page/dom.ts';
import type { Panel } from '../page/panel.ts';

const WORDS = { connecting: 'Connecting…', online: 'Online', reconnecting: 'Reconnecting…', closed: 'Offline' };

const css = `
.rg-connection .rg-plaque { display: flex; align-items: center; gap: .5em; padding: .2em .8em; font-size: .85em }
.rg-connection .rg-plaque::before { content: ''; width: .6em; height: .6em; border-radius: 50%; background: var(--rg-accent) }
.rg-connection [data-status=online] { opacity: .7 }
.rg-connection [data-status=online]::before { background: #7fd08a }
.rg-connection [data-status=closed] { visibility: hidden }
`;

/** A small plaque that says how the connection is. */
export function connectionPanel(session: RemoteSession): Panel {
  return {
    id: 'connection',
    title: 'Connection',
    place: 'top-right',
    css,
    mount(element, game) {
      const plaque = element.appendChild(h('div', { class: 'rg-plaque', role: 'status' }));
      const show = (): void => {
        const { status } = session.connection;
        if (plaque.dataset.status === status) return;
        plaque.dataset.status = status;
        plaque.textContent = WORDS[status];
      };
      game.signal.addEventListener('abort', session.watch(show));
      show();
    },
  };
}
