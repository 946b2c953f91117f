/** Buttons, fields and bars. */
export const widgets = `
:where(.rg) :where(button, input, select, textarea) { font: inherit; color: inherit }
:where(.rg) :where(button) { padding: 0; border: 0; background: none; cursor: pointer }
:where(.rg) button:disabled { opacity: .45; cursor: default }
.rg :is(:focus-visible, [data-device=gamepad] :focus):not([tabindex='-1']) { outline: 3px solid var(--rg-focus); outline-offset: 2px }
.rg-glyph { width: 1.35em; height: 1.35em; fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; stroke-linejoin: round }
.rg-icon { display: inline-grid; place-items: center; flex: none; width: 2em; height: 2em; vertical-align: middle; font-family: var(--rg-book-font) }
.rg-icon canvas { width: 100%; height: 100%; min-height: 0 }
:where(.rg) kbd {
  display: inline-block; min-width: 1.6em; padding: .1em .35em; border: 1px solid #0005; border-bottom-width: 2px; border-radius: .35em;
  background: var(--rg-light); color: var(--rg-ink); font: 700 .78em / 1.25 var(--rg-font); text-align: center;
}
.rg-row { display: flex; flex-wrap: wrap; align-items: center; gap: .5em }
:where(.rg button:not(.rg-bare)) {
  display: inline-flex; align-items: center; justify-content: center; gap: .4em; min-height: 2.1em; padding: .2em 1em;
  border: 1px solid color-mix(in srgb, currentColor 45%, transparent); border-radius: .7em .5em / .5em .7em;
  background: linear-gradient(#fff3, #0000 60%, #0001); box-shadow: 0 1px 2px #0003; font-weight: 500; white-space: nowrap;
  transition: filter .1s, background-color .1s;
}
:where(.rg button:not(.rg-bare):enabled):hover { background-color: color-mix(in srgb, var(--rg-accent) 30%, transparent) }
:where(.rg button:not(.rg-bare):enabled):active { translate: 0 1px; box-shadow: none }
.rg-primary, .rg-primary:enabled:hover { background-color: var(--rg-accent); color: var(--rg-ink) }
.rg-primary:enabled:hover { filter: brightness(1.08) }
:where(.rg[data-device=touch] .rg-paper button:not(.rg-bare)) { min-height: 44px }
.rg-close { position: absolute; top: .65em; right: .65em; display: grid; place-items: center; width: 2.6em; height: 2.6em; border-radius: 50%; color: var(--rg-faint) }
.rg-close:hover { background: var(--rg-wash); color: var(--rg-ink) }
.rg-menu button {
  position: relative; display: grid; place-items: center; width: 2.6em; height: 2.6em; border-radius: 50%; background: var(--rg-shade);
  box-shadow: inset 0 0 0 1.5px color-mix(in srgb, var(--rg-accent) 70%, transparent), 0 2px 6px #0006; transition: background .12s, color .12s;
}
.rg-menu button:hover { color: var(--rg-accent) }
.rg-menu button[aria-expanded=true] { background: var(--rg-accent); color: var(--rg-ink) }
.rg-menu kbd { position: absolute; right: -.3em; bottom: -.4em; font-size: .6em }
.rg:not([data-device=keyboard]) .rg-menu kbd { display: none }
:where(.rg) :where(input:not([type]), input[type=text], input[type=search], input[type=number], select) {
  min-width: 0; padding: .25em .5em; border: 0; border-bottom: 1.5px solid var(--rg-faint); border-radius: .35em .35em 0 0; background: #fff3;
}
:where(.rg) input[role=switch] {
  appearance: none; flex: none; width: 2.5em; height: 1.4em; margin: 0; border: 1px solid var(--rg-faint); border-radius: 1em; cursor: pointer;
  background: radial-gradient(circle closest-side, var(--rg-ink) 68%, #0000 76%) 0 / 1.3em 100% no-repeat var(--rg-wash); transition: background .15s;
}
:where(.rg) input[role=switch]:checked { background-position: 100%; background-color: var(--rg-accent) }
:where(.rg-paper) input[type=range] {
  appearance: none; flex: 0 1 12em; min-width: 0; height: 2em; margin: 0; cursor: pointer;
  background: linear-gradient(var(--rg-faint) 0 0) center / 100% 2px no-repeat;
}
${['-webkit-slider-thumb', '-moz-range-thumb']
  .map(
    (thumb) => `.rg-paper input::${thumb} {
  appearance: none; width: 1.1em; height: 1.1em; border: 1.5px solid var(--rg-ink); border-radius: .25em; background: var(--rg-accent); rotate: 45deg;
}`,
  )
  .join('\n')}
:where(.rg) progress { appearance: none; display: block; width: 100%; height: .6em; overflow: hidden; border: 1px solid color-mix(in srgb, currentColor 50%, transparent); border-radius: 1em; background: #0002 }
.rg progress::-webkit-progress-bar { background: none }
.rg progress::-webkit-progress-value { background: linear-gradient(#fff5, #0000) var(--rg-accent); border-radius: 1em; transition: width .4s }
.rg progress::-moz-progress-bar { background: linear-gradient(#fff5, #0000) var(--rg-accent); border-radius: 1em }
.rg-plaque, .rg-toast {
  padding: .45em 1em; border-radius: 1.1em; background: var(--rg-shade); color: var(--rg-light);
  box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--rg-accent) 45%, transparent), 0 2px 8px #0005;
}
`;
