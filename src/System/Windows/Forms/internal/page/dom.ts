export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  attributes: Record<string, string> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** An empty value removes the attribute. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Shows a text in which `&` may mark an access key, and `&&` stand for an ampersand. */
export function setCaption(element: HTMLElement, text = "", hasMnemonic = false): void {
  const parts = hasMnemonic ? text.split(/&(.)/su) : [text];
  element.replaceChildren(
    ...parts.map((part, i) =>
      i % 2 === 0 || part === "&" ? part : create("u", "", {}, document.createTextNode(part)),
    ),
  );
}

export const pixels = (length: number): string => `${length}px`;

/** Makes these the children, moving as few as it can, since a moved element loses the focus. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}
