// Reaches the members through which the page sees a control, and gives it input, so that tests need no browser.

function hook(control: object, name: string) {
  for (let type = control; ; type = Object.getPrototypeOf(type)) {
    const key = Object.getOwnPropertySymbols(type).find(({ description }) => description === name);
    if (key) return control[key].bind(control);
  }
}

export const viewOf = (control: object) => hook(control, "view")();

export function type(control: object, text: string): void {
  for (const char of text) hook(control, "receive")({ type: "char", char });
}

export function press(control: object, ...keys: number[]): void {
  for (const each of keys) hook(control, "receive")({ type: "key", keys: each });
}
