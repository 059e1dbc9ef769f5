import type { Message, MessageStrategy, MessageWriter, RequestMessage, ResponseMessage } from "vscode-languageserver";

const NOT_INITIALIZED = { code: -32002, message: "the server is not initialized" };
const INITIALIZED = { code: -32600, message: "the server is already initialized" };
const SHUT_DOWN = { code: -32600, message: "the server has been shut down" };

/** Before `initialize` and after `shutdown`, the protocol has requests refused, and notifications but `exit` dropped. */
export function lifecycleGate(writer: MessageWriter): MessageStrategy {
  let refusal: typeof SHUT_DOWN | undefined = NOT_INITIALIZED;
  return {
    handleMessage(message: Message, next): ReturnType<typeof next> {
      const { id, method } = message as Partial<RequestMessage>;
      if (method === undefined || method === "exit") return next(message);
      const error =
        method !== "initialize" ? refusal : refusal === NOT_INITIALIZED ? undefined : (refusal ?? INITIALIZED);
      if (error) {
        return id === undefined ? undefined : writer.write({ jsonrpc: "2.0", id, error } as ResponseMessage);
      }
      if (method === "initialize") refusal = undefined;
      if (method === "shutdown") refusal = SHUT_DOWN;
      return next(message);
    },
  };
}
