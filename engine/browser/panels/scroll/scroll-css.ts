import { deckle } from '../../page/styles/paper.ts';

const ROLL = 'linear-gradient(#5a3410aa, #fff6 22%, #fff2 38%, #8a531f22 58%, #4a2808b8)';
const WOOD = 'linear-gradient(#3a2113, #a5703f 30%, #6d4224 60%, #24130a)';
const KNOB = 'radial-gradient(circle at 42% 30%, #ffeeb5, #c9922f 40%, #5c3a10 95%)';

/** A sheet between two rolls, each on a wooden rod. */
export const css = `
.rg-paper[data-panel=scroll] { margin: .3em 1.15em; padding: 1.7em .5em 1.6em; animation: rg-unroll .4s cubic-bezier(.2, .8, .3, 1) }
[data-panel=scroll] > h2 { display: none }
.rg-paper[data-panel=scroll]::after { inset: .6em 0; outline: 0; clip-path: ${deckle('upright')} }
[data-panel=scroll] .rg-close { top: 1.6em; right: .3em }
.rg-paper > .rg-scroll { display: flex; flex-direction: column; padding: 0; overflow: visible }
.rg-scroll-roll { position: absolute; inset: 0 -.3em auto; height: 1.6em; pointer-events: none }
.rg-scroll-roll + .rg-scroll-roll { inset: auto -.3em 0 }
.rg-scroll-roll::before, .rg-scroll-roll::after { content: ''; position: absolute }
.rg-scroll-roll::before { inset: .36em -.85em; border-radius: .45em; background: ${WOOD}; box-shadow: 0 2px 4px #0007 }
.rg-scroll-roll::after { inset: 0; border-radius: .25em / .8em; background: ${ROLL}, var(--rg-parchment); box-shadow: 0 .15em .5em #3a1d0599 }
.rg-scroll-roll i { position: absolute; top: .12em; bottom: .12em; left: -1.15em; width: .62em; border-radius: 50%; background: ${KNOB}; box-shadow: 0 1px 3px #0008 }
.rg-scroll-roll i + i { left: auto; right: -1.15em }
.rg-scroll-sheet {
  position: relative; min-height: 0; padding: 1em 1.4em; overflow: hidden auto; overscroll-behavior: contain;
  scrollbar-width: thin; scrollbar-color: var(--rg-line) transparent; outline-offset: -4px !important;
}
.rg-scroll h2 { margin: 0 .7em .5em; font-size: 1.45em; line-height: 1.3 }
.rg-scroll-text { margin: 0; font: 1.24em / 1.62 var(--rg-book-font); word-spacing: .1em; white-space: pre-line; overflow-wrap: anywhere }
.rg-scroll-pager { display: flex; align-items: center; justify-content: center; color: var(--rg-faint); font: italic 1em var(--rg-book-font) }
.rg-scroll-pager button { display: grid; place-items: center; width: 2.6em; height: 2.6em; border-radius: 50%; color: var(--rg-ink) }
.rg-scroll-pager button:hover { background: var(--rg-wash) }
.rg-scroll-pager [aria-disabled=true] { opacity: .25; cursor: default }
.rg-learnt {
  position: relative; white-space: nowrap; animation: rg-ink 1.5s ease-out;
  background: linear-gradient(color-mix(in srgb, var(--rg-accent) 42%, transparent) 0 0) 0 82% / 100% .32em no-repeat;
}
.rg-ghost { position: absolute; inset: 0; font-style: italic; pointer-events: none }
.rg-ghost > span { position: absolute; top: .25em; left: 0; line-height: 1; opacity: 0; animation: rg-flare 1.2s ease-out }
.rg-ghost > span::before { content: attr(data-runes) }
.rg-ghost i {
  position: absolute; top: 40%; width: .42em; height: .42em; background: color-mix(in srgb, var(--rg-accent) 80%, #c50); opacity: 0;
  clip-path: polygon(50% 0, 62% 38%, 100% 50%, 62% 62%, 50% 100%, 38% 62%, 0 50%, 38% 38%); animation: rg-spark 1s .12s ease-out;
}
@keyframes rg-unroll { from { opacity: 0; transform: scaleY(.55) } }
@keyframes rg-ink {
  0%, 14% { color: #0000; text-shadow: 0 0 .5em #0000; background-size: 0 .32em }
  42% { color: color-mix(in srgb, var(--rg-accent) 65%, #720); text-shadow: 0 0 .12em #fff, 0 0 .55em var(--rg-accent), 0 0 1em var(--rg-accent) }
}
@keyframes rg-flare {
  0% { opacity: 1; color: var(--rg-foreign) }
  14% { opacity: 1; color: #fffbe8; text-shadow: 0 0 .1em #b60, 0 0 .4em var(--rg-accent), 0 0 .9em var(--rg-accent); translate: 0 -.06em; filter: blur(0) }
  70%, 100% { opacity: 0; color: var(--rg-accent); translate: 0 -.9em; scale: 1.2; filter: blur(.16em) }
}
@keyframes rg-spark { 15% { opacity: 1 } to { translate: var(--drift); rotate: 120deg; scale: .4 } }
@container game (max-width: 720px) or (max-height: 480px) {
  .rg-scroll-sheet { padding: .6em .8em }
  .rg-scroll h2 { margin-inline: 1.2em; font-size: 1.2em }
  .rg-scroll-text { font-size: 1.08em; line-height: 1.55 }
}
`;
