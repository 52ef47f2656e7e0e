/** Control text only ever reaches the page as text nodes and property values; this is all the styling there is. */
export const STYLES = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; min-height: 100vh; background: #4a6b8a; font: 12px system-ui, sans-serif; user-select: none; }
body:not(.ready) main { opacity: 0; }
.notice { position: fixed; inset: 0; display: grid; place-items: center; color: white; font-size: 16px; }

.control { position: absolute; margin: 0; padding: 0; cursor: auto; }
.children { position: absolute; z-index: 2; inset: 0; overflow: clip; pointer-events: none; }
.children > * { pointer-events: auto; }
main > .children { overflow: visible; }
.children.scroller { overflow: auto; pointer-events: auto; }
.children > .extent { position: absolute; pointer-events: none; }
.paint { position: absolute; z-index: 1; left: 0; top: 0; pointer-events: none; }
.panel, .label, .link, .checkbox, .radio, .rows, .strip, .tabs { overflow: clip; }
.panel, .client, .scroller, .tablist, .link, .calendar, .richtext { outline: none; }
:is(.panel, .label, .link)[data-border="1"] { border: 1px solid #646464; }
:is(.panel, .label, .link)[data-border="2"] { border: 2px inset #e3e3e3; }
.disabled, :disabled { color: #8d8d8d !important; }
.error { position: absolute; z-index: 9999; width: 16px; height: 16px; border-radius: 8px; color: white; background: #d13438; font: bold 12px/16px sans-serif; text-align: center; }

.label, .link, .button, .checkbox, .radio { display: flex; }
.label, .link { padding: 0 2px; }
.caption { position: relative; min-width: 0; white-space: pre-wrap; overflow-wrap: break-word; line-height: 1.18; }
.label .caption, .link .caption { max-height: 100%; }
.caption.nowrap { white-space: pre; }
.control > .icon { display: flex; flex: none; }
.control > .icon.overlay { position: absolute; inset: 0; }
.disabled > .icon, .item.disabled img { filter: grayscale(1) opacity(0.5); }
.link a { cursor: pointer; }
.link[data-underline=always] a, .link[data-underline=hover] a:hover { text-decoration: underline; }
.link:focus a.current { outline: 1px dotted; }
.button { padding: 0 2px; overflow: clip; border: 1px solid #adadad; border-radius: 3px; }
.button:enabled:hover, .button.default { border-color: #0067c0; }
.button.flat { border-radius: 0; }
.button.flat:enabled:hover { box-shadow: inset 0 0 0 100vmax var(--hover, #0001); }
.button.flat:enabled:active { box-shadow: inset 0 0 0 100vmax var(--down, #0002); }
.button:enabled:active, .button[aria-pressed=true] { filter: brightness(0.88); }
.button:focus, :is(.checkbox, .radio) input:focus { outline: 2px solid #0067c0; outline-offset: -2px; }
.checkbox input, .radio input { flex: none; width: 13px; height: 13px; accent-color: #0067c0; }
.checkbox .caption, .radio .caption { flex: auto; }

.textbox, .textarea, .richtext, .rows, .dropdown, .combo, .spinner, .datepicker { border: 1px solid #8a8a8a; outline: none; }
:is(.textbox, .textarea, .richtext, .dropdown, .combo, .spinner, .datepicker):focus-within { border-color: #0067c0; }
:is(.textbox, .textarea, .richtext, .rows, .spinner)[data-border="0"] { border: none; }
.rows[data-border="2"] { border: 2px solid transparent; outline: 1px solid #8a8a8a; outline-offset: -1px; }
.textbox, .textarea, .richtext { padding: 1px 2px; resize: none; user-select: text; }
.richtext { overflow: auto; overflow-wrap: anywhere; tab-size: 8; }
:is(.combo, .spinner, .datepicker) > * { position: absolute; top: 0; height: 100%; border: none; outline: none; font: inherit; color: inherit; background: inherit; }
.combo select, .datepicker .picker { width: 100%; }
:is(.combo, .spinner, .datepicker) input:not(.picker) { left: 0; width: calc(100% - 18px); padding: 0 2px; }
.picker::-webkit-datetime-edit { visibility: hidden; }
.spinner button { right: 0; width: 16px; height: 50%; padding: 0; font-size: 6px; line-height: 1; color: black; background: #e9e9e9; }
.spinner button + button { top: 50%; }

.progress { appearance: none; border: 1px solid #bcbcbc; }
.progress::-webkit-progress-bar { background: #e6e6e6; }
.progress::-webkit-progress-value { background: #1f9d3a; }
.progress::-moz-progress-bar { background: #1f9d3a; }
.progress:indeterminate { appearance: auto; accent-color: #1f9d3a; }
.slider input { width: calc(100% - 12px); margin: 4px 6px; accent-color: #0067c0; }
.slider input.vertical { width: auto; height: calc(100% - 12px); margin: 6px 4px; writing-mode: vertical-lr; direction: rtl; }
.scrollbar { display: flex; justify-content: space-between; background: #e6e6e6 !important; }
.scrollbar[aria-orientation=vertical] { flex-direction: column; }
.scrollbar .arrow { display: grid; flex: 0 0 17px; place-items: center; font-size: 7px; }
.scrollbar .thumb { position: absolute; border: 1px solid #e6e6e6; background: #b5b5b5; }
.calendar { display: grid; grid-template-columns: repeat(7, 1fr); border: 1px solid #8a8a8a; }
.calendar > * { display: grid; place-items: center; white-space: pre; }
.calendar .month { grid-column: span 5; font-weight: bold; }
.calendar .footer { grid-column: span 7; }
.calendar .weekday { border-bottom: 1px solid #d7d7d7; }
.calendar .outside { color: #8d8d8d; }
.calendar .bold { font-weight: bold; }
.calendar .today { box-shadow: inset 0 0 0 1px #0067c0; }
.calendar .selected { background: #cce4f7; }

.rule { position: absolute; background: #a0a0a0; }
.group > .outline { position: absolute; inset: 0; min-width: 0; margin: 0; padding: 0 5px; border: 1px solid #d0d0d0; border-radius: 3px; }
.group legend { padding: 0 2px; white-space: pre; }
.group legend.empty { height: 1em; padding: 0; }
.tabs .frame { position: absolute; border: 1px solid #c8c8c8; background: #f9f9f9; }
.tab { position: absolute; display: flex; gap: 3px; align-items: center; justify-content: center; overflow: clip; border: 1px solid #c8c8c8; white-space: pre; background: #ececec; }
.tab[aria-selected=true] { background: #f9f9f9; }
[data-side="0"] > .tab[aria-selected=true] { border-bottom: none; box-shadow: 0 1px #f9f9f9; }
:is([data-side="2"], [data-side="3"]) > .tab { writing-mode: vertical-rl; }
.tablist:focus > .tab[aria-selected=true] { outline: 1px dotted; outline-offset: -3px; }

.rows > .scroller { position: absolute; inset: 0; overflow: auto; overflow-anchor: none; }
.content { position: relative; min-width: 100%; }
.row { position: absolute; display: flex; }
.row.head { position: sticky; z-index: 1; left: auto !important; }
.cell { display: flex; flex: auto; gap: 3px; min-width: 0; padding: 0 2px; overflow: clip; }
[role=grid] .cell { padding: 0 3px; border: solid var(--line); border-width: 0 1px 1px 0; }
.cell img { flex: none; }
.cell .text { overflow: clip; min-width: 0; white-space: pre; }
[role=grid] .cell .text { text-overflow: ellipsis; }
.cell.wraps .text, .cell.stacked .text { white-space: pre-wrap; }
.cell.stacked { flex-direction: column; align-items: center; text-align: center; }
.cell.stretched img { width: 100%; height: 100%; }
[role=listbox] .row[aria-selected=true], [role=tree] .row[aria-selected=true] .text, .cell.selected { color: white; background: #0078d7; }
:focus > * > .row.current[aria-selected=false], :focus .cell.current { outline: 1px dotted; outline-offset: -1px; }
[role=grid] .cell.header { border-color: #c8c8c8; background: #fbfbfb; }
.cell[aria-sort]::after { content: "\\25B2"; margin-left: auto; font-size: 7px; color: #777; }
.cell[aria-sort=descending]::after, .cell.choice::after { content: "\\25BC"; margin-left: auto; font-size: 7px; }
.cell.button .text { flex: auto; border: 1px solid #adadad; border-radius: 3px; text-align: center; color: black; background: #fdfdfd; }
.cell.link .text { color: blue; text-decoration: underline; }
[role=treeitem][aria-expanded]::before { content: "\\25B8"; position: absolute; width: 16px; margin-left: -16px; text-align: center; color: #555; }
[role=treeitem][aria-expanded=true]::before { content: "\\25BE"; }
.mark { flex: none; width: 12px; height: 12px; border: 1px solid #555; border-radius: 2px; font: 10px/10px sans-serif; text-align: center; color: black; background: white; }
.mark.state-1::before { content: "\\2713"; }
.mark.state-2::before { content: "\\25AA"; }

.form { position: absolute; display: flex; flex-direction: column; border-radius: 5px; background: #dfe5ec; box-shadow: 0 0 0 1px #0005, 0 4px 14px #0004; }
.form.active { background: white; box-shadow: 0 0 0 1px #0007, 0 8px 28px #0007; }
.title { display: flex; flex: none; align-items: center; font: 12px system-ui, sans-serif; color: #555; touch-action: none; }
.active > .title { color: black; }
.title img { display: block; width: 16px; height: 16px; }
.title span { flex: 1; align-self: stretch; align-content: center; padding-left: 4px; overflow: hidden; white-space: pre; text-overflow: ellipsis; }
.title .buttons { display: flex; height: 100%; }
.title button { width: 24px; padding: 0; border: none; border-radius: 3px; color: inherit; background: none; font-size: 15px; line-height: 1; }
.title button:hover { background: #0002; }
.title button.close:hover { color: white; background: #c42b1c; }
.client { position: relative; isolation: isolate; flex: 1; min-height: 0; overflow: clip; }
.grip { position: absolute; touch-action: none; }
.grip.e { top: 0; right: -3px; bottom: 0; width: 7px; cursor: ew-resize; }
.grip.w { top: 0; left: -3px; bottom: 0; width: 7px; cursor: ew-resize; }
.grip.s { left: 0; right: 0; bottom: -3px; height: 7px; cursor: ns-resize; }
.grip.se { right: -3px; bottom: -3px; width: 12px; height: 12px; cursor: nwse-resize; }

.bar { display: flex; flex: none; }
.form > .bar { overflow: clip; font: 12px system-ui, sans-serif; color: black; }
.strip > .bar { height: 100%; padding: 1px 4px; }
.bar.vertical { flex-direction: column; }
.bar[role=status] { border-top: 1px solid #d7d7d7; }
.item { position: relative; display: flex; flex: none; gap: 3px; align-items: center; padding: 0 4px; overflow: clip; }
.item .caption { white-space: pre; }
.item .caption:empty { display: none; }
.item.as-menuitem { padding: 0 7px; }
.item.as-host { padding: 0 1px; }
.item.as-host > .control { position: relative; left: 0 !important; top: 0 !important; }
.item.stacked { flex-direction: column; gap: 0; justify-content: center; }
.item.springs { flex: 1 1 0; }
.item.atEnd { order: 1; margin-left: auto; }
.item.atEnd ~ .atEnd { margin-left: 0; }
.item.framed { border-right: 1px solid #c8c8c8; }
.item.as-button.checked { box-shadow: inset 0 0 0 1px #0067c0; }
.item.as-button.checked, .item.highlighted, .bar > :is(.as-button, .as-menuitem):not(.disabled):hover { background: #cfe4f7 !important; }
.item.as-separator { margin: 2px 3px; padding: 0; border: solid #d0d0d0; border-width: 1px 0 0 1px; }
.bar > .as-button > .arrow::after { content: "\\25BE"; }
.menu { position: fixed; z-index: 100000; min-width: 120px; max-height: 100vh; padding: 2px; overflow: auto; color: black; background: #f9f9f9; box-shadow: 0 0 0 1px #0004, 0 4px 10px #0004; }
.menu > .item:not(.as-separator) { min-height: 22px; padding: 0 8px 0 26px; }
.menu .caption { flex: auto; }
.menu img { position: absolute; left: 4px; max-width: 20px; max-height: 20px; }
.menu .shortcut { margin-left: 24px; }
.menu .checked::before { content: "\\2713"; position: absolute; left: 8px; }
.menu .arrow::after { content: "\\25B8"; margin-left: 16px; }
`;
