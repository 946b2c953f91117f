const SVG = 'http://www.w3.org/2000/svg';

/** The page's own small drawings, as SVG path data on a grid of 24. */
export const glyphs = {
  close: 'M6 6l12 12M18 6L6 18',
  back: 'M14.5 5.5L8 12l6.5 6.5',
  onward: 'M9.5 5.5L16 12l-6.5 6.5',
  bag: 'M9 7L7.5 3.5h9L15 7M8.5 7h7M9 7c-3 2.5-4.5 6-4.5 9 0 3 2.5 4.5 7.5 4.5s7.5-1.5 7.5-4.5c0-3-1.5-6.5-4.5-9M12 7l-1.5 4M12 7l2 3',
  rune: 'M8 3v18M8 9l8-5M8 14.5L18 8',
  sliders: 'M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5',
  page: 'M6 3.5h12v17H6zM9 8h6M9 12h6M9 16h3',
};

/** Draws path data as a stroked icon that takes the size and colour of the text round it. */
export function glyph(path: string): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', 'rg-glyph');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', path);
  return svg;
}
