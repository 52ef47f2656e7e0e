// The values behind Thread.GetData and SetData.
import { checkString, wrongType } from "../../internal/runtime/guards.js";
import { LocalDataStoreSlot } from "../../LocalDataStoreSlot.js";
import { ThreadStorage } from "./thread-storage.js";

const storages = new WeakMap<LocalDataStoreSlot, ThreadStorage<unknown>>();

export const namedSlots = new Map<string, LocalDataStoreSlot>();

export function slotNamed(name: string): LocalDataStoreSlot {
  checkString(name, "name");
  const slot = namedSlots.get(name) ?? new LocalDataStoreSlot();
  namedSlots.set(name, slot);
  return slot;
}

export function storageOf(slot: LocalDataStoreSlot): ThreadStorage<unknown> {
  if (!(slot instanceof LocalDataStoreSlot)) throw wrongType(slot, "slot", "a LocalDataStoreSlot");
  const storage = storages.get(slot) ?? new ThreadStorage<unknown>(() => null);
  storages.set(slot, storage);
  return storage;
}
