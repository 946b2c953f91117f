import { type Language, read } from 'runegate/language';
import { h } from './controls.ts';

/** The tags of HTML, game engines and BBCode that the preview understands. Any other stays text. */
const TAG = /([<[]\/?(?:[bius]|em|strong|color(?:="?#?\w{1,20}"?)?)[>\]])/i;
const STYLES: Record<string, string> = { b: 'b', strong: 'b', i: 'i', em: 'i', u: 'u', s: 's' };

/** A reading as a player would see it. Each foreign word tells its meaning when pointed at. */
export function formatted(language: Language, text: string, knowledge: number): HTMLElement {
  const { prefix = '', suffix = '' } = language.definition.formatting ?? {};
  const sources = read(language, text, 1);
  const root = h('div', { dir: 'auto' });
  let open: HTMLElement = root;

  const write = (markup: string): void => {
    for (const [at, piece] of markup.split(TAG).entries()) {
      if (at % 2 === 0) open.append(piece);
      else if (piece[1] !== '/') open = open.appendChild(elementFor(piece));
      else open = open.parentElement ?? root;
    }
  };

  for (const [at, span] of read(language, text, knowledge).entries()) {
    if (span.foreign) {
      write(prefix);
      open.append(h('span', { class: 'foreign', title: sources[at]?.text, 'data-latin': span.latin }, span.text));
      write(suffix);
    } else {
      write(span.text);
    }
  }
  return root;
}

function elementFor(tag: string): HTMLElement {
  const [name = '', color = ''] = tag.slice(1, -1).replaceAll('"', '').toLowerCase().split('=');
  const element = document.createElement(STYLES[name] ?? 'span');
  if (color) for (const property of ['color', '--foreign']) element.style.setProperty(property, color);
  return element;
}
