/** The type and colours of the page. Each field becomes a CSS variable: `scriptFont` is `--rg-script-font`. */
export interface Theme {
  /** A CSS font list for panels. */
  font: string;
  /** A CSS font list for titles and documents. */
  bookFont: string;
  /** The one family that draws foreign scripts. If it fails to load, foreign words are spelt in Latin letters. */
  scriptFont: string;
  /** Windows and speech bubbles, and the text on them. */
  paper: string;
  ink: string;
  /** Whatever lies straight over the world, and the text on that. */
  shade: string;
  light: string;
  /** Buttons, bars and the glow of a word just learnt. */
  accent: string;
  /** Foreign words on paper. */
  foreign: string;
  /** The ring round whatever has the keyboard. */
  focus: string;
  /** The colours that a span can name. */
  colors: Readonly<Record<string, string>>;
  /** Further rules, which win over the built-in ones. */
  css: string;
}

const PLAIN: Theme = {
  font: 'system-ui, sans-serif',
  bookFont: 'Georgia, serif',
  scriptFont: '',
  paper: '#f1e5c8',
  ink: '#33261a',
  shade: '#17141fdd',
  light: '#f6efdd',
  accent: '#d9a441',
  foreign: '#5b3a8c',
  focus: '#2f8fe0',
  colors: {},
  css: '',
};

/** Sets the theme's variables on a game's root element. */
export function applyTheme(root: HTMLElement, theme: Partial<Theme>): void {
  const { colors, css: _css, scriptFont, ...values } = { ...PLAIN, ...theme };
  const set = (name: string, value: string): void => root.style.setProperty(`--rg-${name}`, value);
  for (const [name, value] of Object.entries(values)) set(name.replace('Font', '-font'), value);
  for (const [name, value] of Object.entries(colors)) set(`color-${name}`, value);
  set('script-font', scriptFont ? JSON.stringify(scriptFont) : 'serif');
}
