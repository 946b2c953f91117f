const svg = (attributes: string, content: string): string =>
  `url("data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)}")`;

/** A tile of brown noise: stains at a low frequency, and fibres at a high one. */
const noise = (size: number, frequency: string, strength: number, floor: number): string =>
  svg(
    `width="${size}" height="${size}"`,
    `<filter id="n" x="0" y="0" width="1" height="1">
      <feTurbulence type="fractalNoise" baseFrequency="${frequency}" numOctaves="3" stitchTiles="stitch"/>
      <feColorMatrix values="0 0 0 0 .3  0 0 0 0 .14  0 0 0 0 .03  ${strength} 0 0 0 ${-floor}"/>
    </filter><rect width="100%" height="100%" filter="url(#n)"/>`,
  );

/** The outline of a sheet whose edges wander by a few pixels, the same every time. */
export function deckle(sides: 'all' | 'upright'): string {
  const STEPS = 36;
  const nick = (seed: number): string => (Math.abs((Math.sin(seed * 12.9898) * 43758.5) % 1) ** 3 * 4).toFixed(1);
  const edge = (side: number, point: (along: string, inward: string) => string): string[] =>
    Array.from({ length: STEPS }, (_, step) => {
      const along = (side < 2 ? step + 0.5 : STEPS - step - 0.5) / STEPS;
      const inward = sides === 'all' || side % 2 === 1 ? nick(side * STEPS + step) : 0;
      return point(`${(along * 100).toFixed(1)}%`, `${inward}px`);
    });
  return `polygon(${[
    ...edge(0, (along, inward) => `${along} ${inward}`),
    ...edge(1, (along, inward) => `calc(100% - ${inward}) ${along}`),
    ...edge(2, (along, inward) => `${along} calc(100% - ${inward})`),
    ...edge(3, (along, inward) => `${inward} ${along}`),
  ]})`;
}

const FLOURISH = svg(
  'viewBox="0 0 200 12"',
  '<path d="M100 1l5 5-5 5-5-5zM0 6l86-.9v1.8zM200 6l-86-.9v1.8z"/><circle cx="90" cy="6" r="1.7"/><circle cx="110" cy="6" r="1.7"/>',
);

/** Parchment, and the type on it. */
export const paper = `
.rg {
  --rg-parchment: ${noise(160, '.7 .45', 0.34, 0.13)}, ${noise(420, '.012', 0.42, 0.17)}, var(--rg-paper);
  --rg-flourish: ${FLOURISH} center / contain no-repeat;
}
.rg-paper {
  position: relative; isolation: isolate; display: flex; flex-direction: column; width: min(29em, 100%);
  max-height: 100%; min-height: 0; padding: 1.2em .7em 1.1em; color: var(--rg-ink); pointer-events: auto; outline: none;
  animation: rg-rise .22s ease-out;
}
.rg-paper::before, .rg-paper::after { content: ''; position: absolute; z-index: -1; pointer-events: none }
.rg-paper::before { inset: 6px; box-shadow: 0 .5em 1.8em .3em #0008, 0 2px 6px 4px #0005 }
.rg-paper::after {
  inset: 0; background: var(--rg-parchment); clip-path: ${deckle('all')};
  box-shadow: inset 0 0 2.6em #8a531f55, inset 0 0 .5em #6b3a1270;
  outline: 1px solid var(--rg-line); outline-offset: -.6em;
}
.rg-paper > .rg-body {
  min-height: 0; padding: .3em 1em .5em; overflow: hidden auto; overscroll-behavior: contain;
  scrollbar-width: thin; scrollbar-color: var(--rg-line) transparent;
}
:where(.rg-paper) h2 { margin: 0 1.6em .3em; font: 500 1.6em / 1.15 var(--rg-book-font); text-align: center; letter-spacing: .02em }
:where(.rg-paper) h2::after {
  content: ''; display: block; height: .42em; margin-top: .25em;
  background: color-mix(in srgb, var(--rg-accent) 55%, var(--rg-ink)); mask: var(--rg-flourish);
}
:where(.rg-paper) h3 {
  display: flex; align-items: center; gap: .7em; margin: 0 0 .5em; color: var(--rg-faint);
  font: 500 .82em var(--rg-book-font); letter-spacing: .14em; text-transform: uppercase;
}
:where(.rg-paper) h3::after { content: ''; flex: 1; height: 1px; background: linear-gradient(90deg, var(--rg-line), transparent) }
:where(.rg) p { margin: 0 0 .5em }
:where(.rg) a { color: inherit; text-underline-offset: .2em }
.rg-note { color: var(--rg-faint); font-style: italic }
.rg-text { overflow-wrap: anywhere }
.rg-foreign {
  font-style: italic; text-decoration: underline dotted color-mix(in srgb, currentColor 55%, transparent);
  text-decoration-thickness: 1px; text-underline-offset: .22em;
}
.rg-paper .rg-foreign, .rg-bubble .rg-foreign { color: var(--rg-foreign) }
.rg-script { font-family: var(--rg-script-font), var(--rg-book-font); font-style: normal; font-size: .9em; line-height: 1; letter-spacing: .04em }
.rg-foreign[data-guess] { display: inline-block; line-height: 1.1; text-align: center }
.rg-foreign[data-guess]::before {
  content: attr(data-guess) '?'; display: block; font: italic max(.7em, 12px) / 1.1 var(--rg-font); letter-spacing: 0;
}
.rg-paper .rg-foreign::before, .rg-bubble .rg-foreign::before { color: var(--rg-ink) }
`;
