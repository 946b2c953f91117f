import { h } from './dom.ts';

/** Hands the player a file. */
export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(new Blob([content]));
  h('a', { href, download: name }).click();
  // The browser has taken hold of the content by the time that the click returns.
  URL.revokeObjectURL(href);
}
