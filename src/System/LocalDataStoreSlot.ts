import { fullName } from "./internal/runtime/symbols.js";
import { Object as SystemObject } from "./Object.js";

/** The key under which `Thread.SetData` keeps a value for each thread. `Thread.AllocateDataSlot` makes one. */
export class LocalDataStoreSlot extends SystemObject {
  static override [fullName] = "System.LocalDataStoreSlot";
}
