// What a document type declares, and the guard against entities that expand without end.
import { DEEPEST_ENTITY } from "./limits.js";

export interface ExternalId {
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export interface Entity extends ExternalId {
  readonly name: string;
  /** Empty for an external entity, which is never fetched. */
  readonly text: string;
  readonly notation: string | null;
}

export interface AttributeRule {
  readonly type: string;
  readonly fallback: string | null;
}

export class Doctype {
  readonly entities = new Map<string, Entity>();
  readonly parameterEntities = new Map<string, Entity>();
  readonly notations = new Map<string, ExternalId>();
  /** By the name of the element, and then by that of the attribute. */
  readonly attributes = new Map<string, Map<string, AttributeRule>>();

  readonly #sizes = new Map<Entity, number>();

  /**
   * How many characters are read to expand an entity in full, found without expanding it.
   * @param fault Makes the exception for an entity that refers to itself, or nests too deeply.
   */
  sizeOf(entity: Entity, fault: (message: string) => Error, outer: readonly Entity[] = []): number {
    let size = this.#sizes.get(entity);
    if (size !== undefined) return size;
    if (outer.includes(entity)) throw fault(`The entity "${entity.name}" refers to itself.`);
    if (outer.length === DEEPEST_ENTITY) throw fault(`Entities are nested more than ${DEEPEST_ENTITY} deep.`);
    size = entity.text.length;
    for (const [, name = ""] of entity.text.matchAll(/&([^&;]+);/g)) {
      const inner = this.entities.get(name);
      if (inner) size += this.sizeOf(inner, fault, [...outer, entity]);
    }
    this.#sizes.set(entity, size);
    return size;
  }

  /** Declares an entity. As in XML, the first declaration of a name is the one that counts. */
  declare(entity: Entity, isParameter: boolean): void {
    const table = isParameter ? this.parameterEntities : this.entities;
    if (!table.has(entity.name)) table.set(entity.name, entity);
    this.#sizes.clear();
  }
}
