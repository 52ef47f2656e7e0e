/** Control text only ever reaches the page as text nodes and property values; this is all the styling there is. */
export const STYLES = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; min-height: 100vh; background: #4a6b8a; font: 12px system-ui, sans-serif; }
.notice { position: fixed; inset: 0; display: grid; place-items: center; color: white; font-size: 16px; }

.control { position: absolute; margin: 0; padding: 0; font: inherit; color: inherit; }
.children, .paint { position: absolute; left: 0; top: 0; }
.paint { pointer-events: none; }
.panel, .picture, .label { overflow: hidden; outline: none; }
.label, .caption { white-space: pre-wrap; overflow-wrap: anywhere; }
.nowrap, .nowrap .caption { white-space: pre; overflow: visible; }
.label, .button, .checkbox, .radio { display: flex; user-select: none; }
.label { padding: 0 2px; }
.border-1 { border: 1px solid #646464; }
.border-2 { border: 2px inset #e3e3e3; }
.disabled, :disabled { color: #8d8d8d !important; }

.button { padding: 0 4px; overflow: hidden; border: 1px solid #adadad; border-radius: 3px; background: #fdfdfd; }
.button:enabled:hover, .button.default { border-color: #0067c0; }
.button.flat { border-color: currentColor; border-radius: 0; background: none; }
.button:enabled:active { filter: brightness(0.9); }
.checkbox input, .radio input { flex: none; align-self: center; margin: 0 4px 0 0; accent-color: #0067c0; }
.checkbox .caption, .radio .caption { flex: auto; }
.button, .checkbox, .radio { cursor: inherit; }
:focus-visible { outline: 2px solid #0067c0; outline-offset: -2px; }

.textbox, .textarea, .list, .dropdown, .combo, .spinner { color: black; background: white; border: 1px solid #8a8a8a; border-radius: 2px; }
.textbox, .textarea { padding: 1px 3px; resize: none; }
.textbox:read-only, .textarea:read-only { background: #f0f0f0; }
.textbox.border-0, .textarea.border-0 { border: none; }
.list { overflow: auto; }
.combo > *, .spinner > * { position: absolute; top: 0; height: 100%; border: none; font: inherit; color: inherit; background: inherit; }
.combo select { width: 100%; }
.combo input, .spinner input { left: 0; width: calc(100% - 18px); padding: 0 3px; }
.spinner button { right: 0; width: 17px; height: 50%; padding: 0; font-size: 6px; line-height: 1; background: #e9e9e9; }
.spinner button + button { top: 50%; }
.progress { appearance: none; border: 1px solid #bcbcbc; background: #e6e6e6; }
.progress::-webkit-progress-bar { background: #e6e6e6; }
.progress::-webkit-progress-value { background: #1f9d3a; }
.progress::-moz-progress-bar { background: #1f9d3a; }
.group > .outline { position: absolute; inset: 0; min-width: 0; margin: 0; padding: 0 6px; border: 1px solid #d0d0d0; border-radius: 3px; pointer-events: none; }
.group legend { padding: 0 2px; white-space: pre; }

.form { position: absolute; display: flex; flex-direction: column; border-radius: 5px; background: #dfe5ec; box-shadow: 0 0 0 1px #0005, 0 4px 14px #0004; }
.form.active { background: white; box-shadow: 0 0 0 1px #0007, 0 8px 28px #0007; }
.title { display: flex; flex: none; align-items: center; color: #555; user-select: none; touch-action: none; }
.active > .title { color: black; }
.title span { flex: 1; padding-left: 4px; overflow: hidden; white-space: pre; text-overflow: ellipsis; }
.title button { width: 28px; height: 100%; padding: 0; border: none; border-radius: 3px; color: inherit; background: none; font-size: 15px; line-height: 1; }
.title button:hover { color: white; background: #c42b1c; }
.client { position: relative; isolation: isolate; flex: 1; overflow: hidden; outline: none; color: black; background: #f0f0f0; }
.grip { position: absolute; touch-action: none; }
.grip.e { top: 0; right: -3px; bottom: 0; width: 7px; cursor: ew-resize; }
.grip.w { top: 0; left: -3px; bottom: 0; width: 7px; cursor: ew-resize; }
.grip.s { left: 0; right: 0; bottom: -3px; height: 7px; cursor: ns-resize; }
.grip.se { right: -3px; bottom: -3px; width: 12px; height: 12px; cursor: nwse-resize; }

.menubar { position: relative; z-index: 1; display: flex; flex: none; user-select: none; }
.entry { position: relative; }
.entry > button { display: flex; gap: 24px; justify-content: space-between; width: 100%; height: 100%; padding: 2px 8px; border: none; font: inherit; white-space: pre; background: none; outline: none; }
.entry > button:enabled:is(:hover, :focus, [aria-expanded=true]) { background: #cfe4f7; }
.menu { position: absolute; top: 100%; left: 0; padding: 2px; background: #f9f9f9; box-shadow: 0 0 0 1px #0004, 0 4px 10px #0004; }
.menu .menu { top: 0; left: 100%; }
.menu button { padding: 4px 12px 4px 24px; }
.menu [aria-checked=true]::before { content: "\\2713"; position: absolute; left: 7px; }
.menu [aria-haspopup]::after { content: "\\25B8"; }
.menu hr { margin: 2px 4px; border: none; border-top: 1px solid #d7d7d7; }
`;
