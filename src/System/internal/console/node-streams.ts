// Keeps our writes in order with console.log's. Node's own streams write at once to a file or a terminal, but queue what
// a full pipe refuses; so they are made to block. Creating one takes milliseconds, and is left to whoever needs it.

type NodeStream = NodeJS.WriteStream & {
  _handle?: { setBlocking?(blocking: boolean): void };
  writableBuffer?: { chunk: string | Uint8Array; encoding: BufferEncoding }[];
};

const streams: (NodeStream | undefined)[] = [];

export function watchNodeStreams(): void {
  // A stream on a pipe is a socket, so there is none until Node has loaded "net".
  const mayExist = (process as { moduleLoadList?: string[] }).moduleLoadList?.includes("NativeModule net") ?? true;
  for (const [descriptor, name] of [[1, "stdout"] as const, [2, "stderr"] as const]) {
    const property = Object.getOwnPropertyDescriptor(process, name);
    if (mayExist || !property?.get || !property.configurable) {
      adopt(descriptor, process[name]);
      continue;
    }
    const get = (): NodeStream => {
      Object.defineProperty(process, name, property);
      return adopt(descriptor, process[name]);
    };
    Object.defineProperty(process, name, { ...property, get });
  }
}

function adopt(descriptor: number, stream: NodeStream): NodeStream {
  if (stream._handle?.setBlocking) {
    stream._handle.setBlocking(true);
    streams[descriptor] = stream;
  }
  return stream;
}

/** Node's stream, if it still holds text that a full pipe refused before the stream was made to block. */
export function backloggedStream(descriptor: number): NodeJS.WriteStream | undefined {
  const stream = streams[descriptor];
  return stream && stream.writableLength > 0 && !stream.destroyed ? stream : undefined;
}

/** Empties what Node's stream has queued and not begun to write, and returns it. */
export function takeBacklog(descriptor: number): Uint8Array[] {
  return (streams[descriptor]?.writableBuffer ?? []).map((entry) => {
    const { chunk, encoding } = entry;
    entry.chunk = Buffer.alloc(0);
    entry.encoding = "buffer" as BufferEncoding;
    return typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk;
  });
}
