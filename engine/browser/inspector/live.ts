import { type Child, h, redraw } from '../page/dom.ts';

/** An element, and a function that shows data in it. The DOM is touched only when the data differs. */
export function live<Data>(className: string, draw: (data: Data) => Child): [HTMLElement, (data: Data) => void] {
  const element = h('div', { class: className });
  let shown: string | undefined;
  const show = (data: Data): void => {
    const content = JSON.stringify([data]);
    if (content !== shown) redraw(element, draw(data));
    shown = content;
  };
  return [element, show];
}
