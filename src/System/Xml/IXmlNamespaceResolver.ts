import { defineInterface } from "../internal/types/declarations.js";

/** Knows which namespace each prefix stands for. */
export interface IXmlNamespaceResolver {
  /** The namespace of a prefix, or null when it is not declared. */
  LookupNamespace(prefix: string): string | null;
}

/** The interface at run time, for casts and `declareType`. */
export const IXmlNamespaceResolver = /* @__PURE__ */ defineInterface<IXmlNamespaceResolver>(
  "System.Xml.IXmlNamespaceResolver",
);
