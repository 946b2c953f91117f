/** Where things stand. The game's own size decides, not the window's, so it fits a frame in a page too. */
export const layout = `
.rg {
  --rg-gap: .7em;
  --rg-faint: color-mix(in srgb, var(--rg-ink) 76%, var(--rg-paper));
  --rg-line: color-mix(in srgb, var(--rg-ink) 26%, transparent);
  --rg-wash: color-mix(in srgb, var(--rg-ink) 7%, transparent);
  --rg-night: rgb(from var(--rg-shade) r g b / 1);
  position: relative; width: 100%; height: 100%; overflow: clip; container: game / size; outline: none;
  background: var(--rg-night); color: var(--rg-light); font-family: var(--rg-font); line-height: 1.35;
  -webkit-tap-highlight-color: transparent; touch-action: manipulation;
}
body > .rg { position: fixed; inset: 0 }
.rg > * { font-size: clamp(17px, 9px + 1.15cqmin, 28px) }
.rg *, .rg ::before, .rg ::after { box-sizing: border-box }
.rg [hidden] { display: none !important }
.rg-stage { position: absolute; inset: 0; width: 100%; height: 100%; touch-action: none; user-select: none }
.rg-desk, .rg-play, .rg-labels, .rg-veil { position: absolute; inset: 0; pointer-events: none }
.rg-play { display: flex }
.rg-clear {
  position: relative; flex: 1; min-width: 0; min-height: 0; display: grid; gap: var(--rg-gap);
  padding: max(var(--rg-gap), env(safe-area-inset-top)) var(--rg-gap) max(var(--rg-gap), env(safe-area-inset-bottom));
  grid-template: 'tl t tr' auto '. . .' 1fr 'bl b br' auto / minmax(0, 1fr) auto minmax(0, 1fr);
}
.rg-clear > div { display: flex; flex-direction: column; gap: .4em; min-width: 0 }
.rg-clear > div:empty { display: none }
:where(.rg-clear .rg-body > *) { pointer-events: auto }
.rg-clear section { max-width: 100% }
.rg-place-top-left { grid-area: tl; align-items: start; justify-self: start }
.rg-clear:has(> .rg-place-top:empty):has(> .rg-place-top-right:empty) > .rg-place-top-left { grid-column: 1 / -1 }
.rg-place-top { grid-area: t; align-items: center }
.rg-place-top-right { grid-area: tr; align-items: end; padding-top: 3.3em }
.rg-place-bottom-left { grid-area: bl; justify-content: end }
.rg-place-bottom { grid-area: b; align-items: center; justify-content: end }
.rg-place-bottom-right { grid-area: br; align-items: end; justify-content: end }
.rg-place-side { display: flex; align-items: center; width: min(29em, 50%); padding: 4.4em 1.2em 1.2em 0 }
.rg-place-window, .rg-place-cover { position: absolute; inset: 0; display: flex; pointer-events: auto }
.rg-place-window {
  align-items: center; justify-content: center; padding: 4.2em var(--rg-gap) 1.2em;
  background: rgb(from var(--rg-shade) r g b / .5); animation: rg-fade .15s;
}
.rg-place-cover > section { position: absolute; inset: 0; display: grid; overflow: auto; background: var(--rg-shade); outline: none }
:where(.rg-place-cover > section > .rg-body) { margin: auto; padding: 1em }
.rg-menu {
  position: absolute; top: max(var(--rg-gap), env(safe-area-inset-top)); right: var(--rg-gap);
  display: flex; gap: .4em; pointer-events: auto;
}
@container game (max-width: 720px) {
  .rg-clear { grid-template: 'tl tl' auto 't t' auto 'tr tr' auto '. .' 1fr 'b b' auto 'bl br' auto / minmax(0, 1fr) auto; row-gap: 0 }
  .rg-clear > div { margin-bottom: .25em }
  .rg-place-top-left, .rg-place-top, .rg-place-top-right { padding: 0 3em 0 0 }
  .rg-place-window[hidden] ~ .rg-menu { flex-direction: column }
  .rg-desk:has(> .rg-place-window:not([hidden])) .rg-place-top-left { opacity: 0 }
  .rg-play:has(.rg-place-side:not([hidden])) .rg-place-bottom-left:not(:focus-within) { height: 0; margin: 0; overflow: clip }
}
@container game (orientation: portrait) {
  .rg-play { flex-direction: column }
  .rg-place-side { width: 100%; max-width: 32em; max-height: 56%; margin-inline: auto; padding: 0 .5em .6em; align-items: stretch }
}
@container game (max-height: 480px) {
  .rg-place-window { padding: .5em 4em }
  .rg-place-window:not([hidden]) ~ .rg-menu { flex-direction: column }
  .rg-place-side { padding-block: 3.6em .4em }
}
.rg-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.rg-calm *, .rg-calm ::before, .rg-calm ::after { animation: none !important; transition: none !important }
@keyframes rg-fade { from { opacity: 0 } }
@keyframes rg-rise { from { opacity: 0; transform: translateY(.6em) } }
`;
