/** The inspector is a tool, not a part of the game, so it takes nothing from the theme. */
export const css = `
.rgi {
  position: fixed; inset: 0 0 0 auto; z-index: 10; display: flex; flex-direction: column; width: min(400px, 100vw); box-sizing: border-box;
  border-left: 1px solid #34323f; background: #1b1a22; color: #dcdae4; color-scheme: dark; accent-color: #e8b24f;
  font: 13px / 1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; scrollbar-width: thin;
}
@media (min-width: 800px) { body:has(> .rgi:not([hidden])) > .rg { width: calc(100% - 400px) } }
.rgi[hidden], .rgi [hidden] { display: none !important }
.rgi :is(h2, h3, p) { margin: 0; font-size: inherit }
.rgi :is(button, input, select) { box-sizing: border-box; min-width: 0; padding: 3px 8px; border: 1px solid #403e4e; border-radius: 5px; background: #292733; color: inherit; font: inherit }
.rgi :is(input, select) { background: #121117 }
.rgi button:enabled { cursor: pointer }
.rgi button:enabled:hover { background: #383547 }
.rgi :focus-visible { outline: 2px solid #6db6ff; outline-offset: -1px }
.rgi small, .rgi p { color: #a09cb1; font-size: 12px }
.rgi > header { padding: 4px 0 0 }
.rgi-bar { display: flex; align-items: center; gap: 6px; padding: 5px 10px }
.rgi-bar > :is(input, small, h2) { flex: 1 }
.rgi-bar input[type=range] { padding: 0; border: 0 }
.rgi-bar output { font-family: ui-monospace, monospace; font-size: 12px }
.rgi [role=alert]:not(:empty) { margin: 4px 10px; padding: 5px 8px; border-radius: 5px; background: #4a1d24; color: #ffd7d7; overflow-wrap: anywhere }
.rgi nav { display: flex; margin-bottom: 4px; border-bottom: 1px solid #34323f }
.rgi nav button { flex: 1; padding: 6px; border: 0; border-radius: 0; background: none; color: #a09cb1 }
.rgi nav [aria-pressed=true] { box-shadow: inset 0 -2px #e8b24f; color: #fff }
.rgi > section { display: flex; flex: 1; flex-direction: column; min-height: 0 }
.rgi section > p, .rgi-head p, .rgi-list p { padding: 4px 10px }
.rgi-scrolls { flex: 1; min-height: 0; overflow: auto }
.rgi-list { height: 20vh; overflow: auto; border-block: 1px solid #34323f }
.rgi .rgi-list button { display: flex; align-items: baseline; gap: 8px; width: 100%; padding: 1px 10px; border: 0; border-radius: 0; background: none }
.rgi-list b { font-weight: 500 }
.rgi-list small { margin-left: auto }
.rgi .rgi-list [aria-pressed=true] { background: #4b3a17 }
.rgi-head h3 { color: #f3c772; font-size: 15px }
.rgi details { padding: 3px 10px; border-top: 1px solid #292733 }
.rgi summary { font-weight: 600; cursor: pointer }
.rgi .rgi-doing { padding-block: 0; color: #7fdcc5 }
.rgi .rgi-notes p { padding-left: 14px; color: #7fdcc5; overflow-wrap: anywhere }
.rgi-tree, .rgi-events { font: 12px / 1.5 ui-monospace, monospace }
.rgi-row { display: grid; grid-template-columns: minmax(0, 12em) minmax(0, 1fr); align-items: center }
.rgi-row > .rgi-tree { grid-column: span 2; margin-left: 4px; padding-left: 6px; border-left: 1px solid #34323f }
.rgi .rgi-row > button { overflow: hidden; padding: 0; border: 0; background: none; color: #b4b0c6; text-align: left; text-overflow: ellipsis; white-space: nowrap }
.rgi-row > button::before { content: ''; display: inline-block; width: 14px }
.rgi-row[data-kind=closed] > button::before { content: '▸' }
.rgi-row[data-kind=open] > button::before { content: '▾' }
.rgi-row[data-kind=entity] > button::before { content: '→' }
.rgi .rgi-row > input { padding: 0 5px; border-color: transparent; background: none; text-overflow: ellipsis }
.rgi .rgi-row > input:is(:hover, :focus) { border-color: #403e4e; background: #121117 }
.rgi-row > input[type=checkbox] { justify-self: start; margin: 3px 6px }
.rgi-row[data-kind=number] > input { color: #8ec5ff }
.rgi-row[data-kind=string] > input { color: #f0b98d }
.rgi-events > div { padding: 2px 10px; border-bottom: 1px solid #292733; overflow-wrap: anywhere }
.rgi-events b { color: #f3c772 }
.rgi .rgi-events button { padding: 0; border: 0; background: none; color: #8ec5ff }
.rgi-phases > div { display: grid; grid-template-columns: 8.5em 1fr 5.5em; align-items: center; gap: 10px; padding: 3px 10px }
.rgi-phases meter { width: 100% }
.rgi-phases output { text-align: right }
.rgi-mark { position: absolute; top: -9px; left: -22px; width: 44px; height: 18px; border: 2px solid #ffd166; border-radius: 50%; box-shadow: 0 0 4px #000, inset 0 0 4px #000; pointer-events: none }
`;
