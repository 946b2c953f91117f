// Alegreya and Alegreya Sans are by Huerta Tipográfica, and Noto Sans Runic is by the Noto Project Authors.
// All three are under the SIL Open Font License 1.1, and are bundled with the page.
import '@fontsource/alegreya/latin-400.css';
import '@fontsource/alegreya/latin-400-italic.css';
import '@fontsource/alegreya/latin-500.css';
import '@fontsource/alegreya-sans/latin-400.css';
import '@fontsource/alegreya-sans/latin-400-italic.css';
import '@fontsource/alegreya-sans/latin-500.css';
import '@fontsource/alegreya-sans/latin-700.css';
import '@fontsource/noto-sans-runic/runic-400.css';
import type { Theme } from 'runegate/browser';
import { palette, thin } from './paint/palette.ts';

/** The families to wait for, each with a letter that it draws. */
export const fonts = { Alegreya: 'A', 'Alegreya Sans': 'A' };

/** The page wears the same colours as the pictures. */
export const theme: Partial<Theme> = {
  font: '"Alegreya Sans", system-ui, sans-serif',
  bookFont: 'Alegreya, Georgia, serif',
  scriptFont: 'Noto Sans Runic',
  paper: palette.parchment,
  ink: '#38262b',
  shade: thin(palette.ink, 0.9),
  light: palette.cream,
  accent: palette.gold,
  foreign: '#5d3591',
  focus: '#2b8fd6',
};
