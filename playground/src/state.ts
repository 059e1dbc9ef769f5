// What a link holds. It sits in the fragment, which a browser sends to no server.
import type { FormatOptions } from "mdfmt/browser";

export interface State {
  text: string;
  options: FormatOptions;
  /** Of the mdfmt that made the link. */
  version: string;
}

/** A link can unpack to a thousand times its size. */
const MOST_BYTES = 20_000_000;

export async function fragmentOf(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function limited(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError("too large");
      stream.enqueue(chunk);
    },
  });
}

/** Nothing if the link is damaged. The options' values are left for the formatter to check. */
export async function stateOf(fragment: string): Promise<State | undefined> {
  try {
    const bytes = Uint8Array.from(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limited());
    const { text, options, version } = await new Response(json).json();
    const isWhole = typeof text === "string" && typeof version === "string" && typeof options === "object";
    const arePlain = Object.values(options)
      .flat()
      .every((value) => typeof value !== "object");
    return isWhole && arePlain ? { text, options: { ...options }, version } : undefined;
  } catch {
    return undefined;
  }
}
