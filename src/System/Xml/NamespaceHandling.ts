import { nameFlags } from "../internal/types/declarations.js";

/** What a writer does with a namespace declaration that is already in force. */
export enum NamespaceHandling {
  /** It writes it again. */
  Default = 0,
  /** It leaves it out. */
  OmitDuplicates = 1,
}

nameFlags(NamespaceHandling, "System.Xml.NamespaceHandling");
