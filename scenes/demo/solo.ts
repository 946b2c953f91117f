/// <reference types="vite/client" />
import { h, inspect, type Panel, soloSession, startGame } from 'runegate/browser';
import presentation from './presentation/index.ts';
import scene from './scene/index.ts';

const labLink: Panel = {
  id: 'lab',
  title: 'More',
  place: 'settings',
  mount: (element) => element.append(h('a', { href: './lab/' }, 'Make a language of your own in the lab')),
};
const panels = [...(presentation.panels ?? []), labLink];

// `?seed=7` makes a new game the same every time.
const seed = Number.parseInt(new URLSearchParams(location.search).get('seed') ?? '', 10);
const session = soloSession(scene, Number.isSafeInteger(seed) ? { seed } : {});

await startGame({ ...presentation, panels }, import.meta.env.DEV ? inspect(session) : session);
