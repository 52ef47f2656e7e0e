// Opens entities for reading, within the limits.
import { XmlException } from "../../XmlException.js";
import { Doctype, type Entity } from "./doctype.js";
import { MOST_ENTITY_CHARACTERS } from "./limits.js";
import { Scanner } from "./scanner.js";

export class Entities {
  doctype = new Doctype();
  limit = MOST_ENTITY_CHARACTERS;
  #spent = 0;

  /** A scanner over the text of the entity whose name is at `offset`. */
  open(name: string, scanner: Scanner, offset: number): Scanner {
    const fault = (message: string): Error => scanner.fault(message, offset);
    const entity = this.doctype.entities.get(name);
    if (!entity) throw fault(`The entity "${name}" is not declared.`);
    if (entity.notation !== null) throw fault(`The entity "${name}" is unparsed, so text cannot refer to it.`);
    this.#checkRoomFor(this.doctype.sizeOf(entity, fault));
    return this.scannerOf(entity, scanner, offset);
  }

  scannerOf({ text }: Entity, scanner: Scanner, offset: number): Scanner {
    this.#checkRoomFor(text.length);
    this.#spent += text.length;
    return new Scanner(text, null, () => scanner.positionOf(offset));
  }

  #checkRoomFor(size: number): void {
    if (this.#spent + size > this.limit)
      throw new XmlException(`The entities expand to more than MaxCharactersFromEntities, ${this.limit}.`);
  }
}
