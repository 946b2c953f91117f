/** What floats over the stage: names, bubbles, toasts, the stick, and the screens between worlds and before play. */
export const overlays = `
.rg-label { position: absolute; top: 0; left: 0; display: flex; flex-direction: column; align-items: center; width: max-content; max-width: min(17em, 80cqw); will-change: translate }
.rg-name { max-width: 100%; overflow: hidden; font-size: .85em; font-weight: 500; text-overflow: ellipsis; white-space: nowrap; text-shadow: 0 0 3px #000, 0 1px 2px #000, 0 0 6px #000 }
.rg-bubble {
  position: relative; max-width: 100%; margin-bottom: .6em; padding: .35em .8em; border-radius: .9em; background: var(--rg-paper); color: var(--rg-ink);
  box-shadow: inset 0 0 .7em #8a531f40, 0 2px 8px #0006; font-size: .95em; line-height: 1.3; text-align: center; animation: rg-rise .15s ease-out;
}
.rg-bubble[data-channel=emote] { font-style: italic }
.rg-bubble[data-channel=shout] { font-weight: 700 }
.rg-bubble::after {
  content: ''; position: absolute; top: calc(100% - 1px); left: calc(50% - .45em); width: .9em; height: .5em;
  background: color-mix(in srgb, var(--rg-paper) 90%, #8a531f); clip-path: polygon(0 0, 100% 0, 50% 100%);
}
.rg-toasts {
  position: absolute; top: max(var(--rg-corner-height) + .2em, 1em); left: calc(var(--rg-clear-width) / 2); translate: -50%; display: grid; justify-items: center; gap: .35em;
  width: max-content; max-width: min(24em, var(--rg-clear-width) - 2em); pointer-events: none;
}
.rg:has(.rg-place-window:not([hidden])) .rg-toasts { top: auto; bottom: 1.5em; left: 50%; max-width: min(24em, 100% - 2em) }
.rg-toast { text-align: center; overflow-wrap: anywhere; animation: rg-rise .25s ease-out; transition: opacity .4s }
.rg-toast .rg-icon { width: 1.6em; height: 1.6em; margin: -.3em .3em -.2em -.3em }
.rg-leaving { opacity: 0 }
.rg-stick { position: absolute; top: -48px; left: -48px; width: 96px; height: 96px; padding: 26px; border-radius: 50%; background: #0003; box-shadow: inset 0 0 0 2px #fff6; pointer-events: none }
.rg-stick div { height: 100%; border-radius: 50%; background: var(--rg-light); opacity: .8 }
.rg-veil { display: grid; place-items: center; background: var(--rg-night); font-family: var(--rg-book-font); font-style: italic; transition: opacity .35s, visibility .35s }
.rg-veil[data-status=playing] { opacity: 0; visibility: hidden; transition-duration: .8s }
.rg-curtain {
  position: absolute; inset: 0; z-index: 1; display: grid; place-content: center; justify-items: center; gap: 1.1em; padding: 1.5em; text-align: center;
  background: radial-gradient(closest-side, color-mix(in srgb, var(--rg-accent) 14%, transparent), transparent) var(--rg-night);
}
.rg-curtain h1 { margin: 0; font: 500 2.6em / 1.1 var(--rg-book-font); letter-spacing: .04em }
.rg-curtain h1::after { content: ''; display: block; height: .3em; margin-top: .3em; background: var(--rg-accent); mask: var(--rg-flourish) }
.rg-curtain progress { width: 13em }
.rg-curtain p { max-width: 30em; overflow-wrap: anywhere }
`;
