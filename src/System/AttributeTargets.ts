import { nameFlags } from "./internal/types/declarations.js";

/** The kinds of declaration that an attribute may mark. Combine them with `|`. */
export enum AttributeTargets {
  /** An assembly. */
  Assembly = 1,
  /** A module. */
  Module = 2,
  /** A class. */
  Class = 4,
  /** A value type. */
  Struct = 8,
  /** An enum. */
  Enum = 16,
  /** A constructor. */
  Constructor = 32,
  /** A method. */
  Method = 64,
  /** A property. */
  Property = 128,
  /** A field. */
  Field = 256,
  /** An event. */
  Event = 512,
  /** An interface. */
  Interface = 1024,
  /** A parameter. */
  Parameter = 2048,
  /** A delegate. */
  Delegate = 4096,
  /** A method's result. */
  ReturnValue = 8192,
  /** A type parameter. */
  GenericParameter = 16384,
  /** Any of them. */
  All = 32767,
}

nameFlags(AttributeTargets, "System.AttributeTargets");
