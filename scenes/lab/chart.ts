import { type Language, lookUp, read } from 'runegate/language';
import { h } from './controls.ts';

const PLOT = { left: 42, top: 10, width: 300, height: 170 };
const QUARTERS = [0, 25, 50, 75, 100];

/** For each whole percentage of knowledge, the percentage of the text's words that can be read. */
export function readableShares(language: Language, text: string): number[] {
  const sources = read(language, text, 1);
  const thresholds = read(language, text, 0).flatMap(({ foreign }, at) =>
    foreign ? [lookUp(language, sources[at]?.text ?? '').threshold] : [],
  );
  return Array.from({ length: 101 }, (_, percent) => {
    const readable = thresholds.filter((threshold) => threshold <= percent / 100).length;
    return thresholds.length > 0 ? (100 * readable) / thresholds.length : 100;
  });
}

/** Draws the readable share against knowledge, with a dot where the slider stands. */
export function chart(shares: readonly number[], percent: number): HTMLElement {
  const x = (value: number) => PLOT.left + (value / 100) * PLOT.width;
  const y = (value: number) => PLOT.top + (1 - value / 100) * PLOT.height;
  const share = shares[percent] ?? 0;
  const curve = `M${x(0)} ${y(shares[0] ?? 0)}${shares.map((value, at) => `H${x(at)}V${y(value)}`).join('')}`;
  const summary = `At ${percent}% knowledge, ${Math.round(share)}% of this text is readable.`;
  const picture = svg(
    'svg',
    { viewBox: '0 0 360 220', role: 'img', 'aria-label': 'Readable share against knowledge' },
    ...QUARTERS.flatMap((value) => [
      svg('path', { class: 'grid', d: `M${x(0)} ${y(value)}H${x(100)}` }),
      svg('text', { x: x(0) - 8, y: y(value) + 4, 'text-anchor': 'end' }, `${value}%`),
      svg('text', { x: x(value), y: y(0) + 17, 'text-anchor': 'middle' }, `${value}%`),
    ]),
    svg('text', { x: x(50), y: y(0) + 35, 'text-anchor': 'middle' }, 'knowledge'),
    svg('path', { class: 'area', d: `${curve}V${y(0)}H${x(0)}` }),
    svg('path', { class: 'diagonal', d: `M${x(0)} ${y(0)}L${x(100)} ${y(100)}` }),
    svg('path', { class: 'curve', d: curve }),
    svg('circle', { cx: x(percent), cy: y(share), r: 5 }),
  );
  return h('figure', { class: 'chart' }, h('figcaption', { class: 'hint' }, summary), picture);
}

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}
