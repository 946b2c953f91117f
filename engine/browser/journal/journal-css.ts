/** The journal is a spread of two pages, which stack on a narrow screen. */
export const JOURNAL_CSS = `
.rg-journal-hint { margin: 0 0 0.8em; font-style: italic; }
.rg-journal-spread { display: flex; flex-wrap: wrap; gap: 0.6em 1.4em; align-items: flex-start; }
.rg-journal-page { flex: 1 1 16em; min-width: 0; }
.rg-journal-index { flex: 1 1 14em; max-height: 48vh; overflow-y: auto; padding: 3px; }
.rg-journal-page h3 { display: flex; flex-wrap: wrap; gap: 0 0.6em; align-items: baseline; margin: 0 0 0.4em; }
.rg-journal-page small { font-weight: normal; font-style: italic; }
.rg-journal-glyphs { font: 1.5em var(--rg-script-font), var(--rg-book-font); color: var(--rg-foreign); }
.rg-journal-page form { display: flex; gap: 0.5em; }
.rg-journal-page input { flex: 1; min-width: 0; }
.rg-journal-page ul { margin: 0.6em 0 0; padding: 0; list-style: none; }
.rg-journal-page li { margin-top: 0.6em; padding-left: 0.7em; border-left: 2px solid var(--rg-accent); }
.rg-journal-page q { font: 1.1em / 1.6 var(--rg-book-font); quotes: none; }
.rg-journal-page cite { display: block; font-size: 0.85em; }
.rg-journal-page cite::before { content: '— '; }
.rg-journal-page mark {
  display: inline-block; line-height: 1.2; padding: 0.1em 0.2em; border-radius: 0.25em; color: inherit;
  background: color-mix(in srgb, var(--rg-accent) 40%, transparent);
}
.rg-journal-manual { margin: 0.5em 0 0; font-size: 0.9em; }
.rg-journal-meaning { margin: 0; font-weight: bold; }
.rg-journal-index h3 { margin: 0 0 0.4em; font-size: 1em; }
.rg-journal-index [role='group'] { display: flex; flex-wrap: wrap; gap: 0.3em; margin-bottom: 0.8em; }
.rg-journal-index .rg-journal-word {
  padding: 0.2em 0.55em; border: 1px solid color-mix(in srgb, var(--rg-ink) 25%, transparent);
  background: none; box-shadow: none; color: inherit; font-weight: normal;
}
.rg-journal-index .rg-journal-word > * { pointer-events: none; }
.rg-journal-index .rg-journal-word[aria-pressed='true'] {
  border-color: var(--rg-ink); background: color-mix(in srgb, var(--rg-accent) 40%, transparent);
}
.rg-journal-index .rg-journal-solved { border-style: dashed; }
`;
