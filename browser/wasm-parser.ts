// satteri's WebAssembly build, so that a browser reads each document as Node does. Its own loader is asynchronous,
// fetches a file and starts threads; this one does none of that.
import { instantiateNapiModuleSync, type WASIInstance } from "@emnapi/core";
import { createContext } from "@emnapi/runtime";
import { WASI } from "@tybys/wasm-util";
import { inflateSync } from "fflate";
import { deflated, leastPages } from "mdfmt:parser.wasm";
import { MdfmtError } from "../src/diagnostics.js";

type Binding = Record<string, (...args: unknown[]) => unknown>;

/** All that 32 bits can address. */
const MOST_PAGES = 65536;

const compiled = new WebAssembly.Module(inflateSync(deflated) as Uint8Array<ArrayBuffer>);

function start(): Binding {
  const memory = new WebAssembly.Memory({ initial: leastPages, maximum: MOST_PAGES });
  const { napiModule } = instantiateNapiModuleSync(compiled, {
    context: createContext(),
    asyncWorkPoolSize: 0,
    wasi: new WASI({}) as WASIInstance,
    overwriteImports: (imports) => ({
      ...imports,
      env: { ...imports.env, ...imports.napi, ...imports.emnapi, memory },
    }),
    beforeInit({ instance: { exports } }) {
      for (const name in exports) if (name.startsWith("__napi_register__")) (exports[name] as () => void)();
    },
  });
  return napiModule.exports as Binding;
}

/** Where WebAssembly is forbidden, loading this module throws, and the formatter turns to remark-parse. */
let binding: Binding | undefined = start();

/** Firefox has a class of its own for a full stack. */
function isCrash(error: unknown): boolean {
  return error instanceof Error && ["RuntimeError", "RangeError", "InternalError"].includes(error.name);
}

export function parserFunction(name: string): Binding[string] {
  return (...args) => {
    try {
      return (binding ??= start())[name]!(...args);
    } catch (error) {
      if (!isCrash(error)) throw error;
      // A crash leaves the parser's memory in no known state, so the next document gets a new one.
      binding = undefined;
      throw new MdfmtError("the document is nested too deeply, or is too large, for the parser");
    }
  };
}
