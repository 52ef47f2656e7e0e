// Copies a value to bytes and back, for a queue that lies in shared memory.
import { nodeModule } from "../../../internal/runtime/platform.js";
import { Graph, root } from "./graph.js";
import type { Node, Wire } from "./wire.js";

/** @throws {@link NotSupportedException} when the value, or anything that it leads to, cannot be copied. */
export function toBytes(value: unknown, name: string): Uint8Array {
  const graph = new Graph("snapshot");
  const wire = graph.write(value, root(name));
  return nodeModule("node:v8").serialize(graph.nodes.length === 0 ? wire : [wire, graph.nodes]);
}

export function fromBytes(bytes: Uint8Array): unknown {
  const data = nodeModule("node:v8").deserialize(bytes) as Wire | [Wire, Node[]];
  if (!Array.isArray(data)) return data;
  const graph = new Graph("snapshot");
  graph.read(data[1]);
  return graph.readValue(data[0]);
}
