/** How deeply elements may nest in text that is parsed. It keeps every walk of a tree within the call stack. */
export const DEEPEST_ELEMENT = 2000;

/** How deeply entities may refer to each other. */
export const DEEPEST_ENTITY = 64;

/** How many characters the entities of a document may expand to, unless its settings say otherwise. */
export const MOST_ENTITY_CHARACTERS = 10_000_000;
