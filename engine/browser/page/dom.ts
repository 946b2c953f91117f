/** What an element can hold. A string is always text, never markup. Falsy values other than 0 are skipped. */
export type Child = Node | string | number | false | null | undefined | readonly Child[];

type Listeners = { [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void };

/** HTML attributes, and listeners such as `onclick`. `true` sets an empty attribute; `false` leaves it out. */
export type Attributes = Listeners & Record<string, unknown>;

function nodes(child: Child): (Node | string)[] {
  if (child === false || child === null || child === undefined) return [];
  if (typeof child !== 'object') return [String(child)];
  return child instanceof Node ? [child] : child.flatMap(nodes);
}

/** Makes an element: `h('button', { class: 'buy', onclick: buy }, 'Buy ', count)`. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), (event) => value(event));
    else if (value === true) element.setAttribute(name, '');
    else if (value !== false && value !== null && value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...nodes(children));
  return element;
}

/** The controls in `root` that the keyboard can reach, in order. */
export function controlsIn(root: Element): HTMLElement[] {
  const all = root.querySelectorAll<HTMLElement>('button, input, select, textarea, summary, a[href], [tabindex="0"]');
  return [...all].filter((control) => !control.matches(':disabled') && control.getClientRects().length > 0);
}

/**
 * Replaces what an element holds without dropping the keyboard: focus goes to the new control with the same
 * `data-key`, or else to the one in the same position.
 */
export function redraw(element: HTMLElement, ...children: Child[]): void {
  const focused = document.activeElement;
  const hadFocus = focused instanceof HTMLElement && focused !== element && element.contains(focused);
  const position = hadFocus ? controlsIn(element).indexOf(focused) : -1;
  element.replaceChildren(...nodes(children));
  if (!hadFocus) return;
  const controls = controlsIn(element);
  const { key } = focused.dataset;
  const twin = controls.find((control) => control === focused || (key !== undefined && control.dataset.key === key));
  const heir = twin ?? controls[Math.min(position, controls.length - 1)] ?? element.closest<HTMLElement>('[tabindex]');
  heir?.focus({ preventScroll: true });
}
