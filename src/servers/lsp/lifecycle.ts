import { finished, PassThrough, type Readable } from "node:stream";
import type { Message, MessageStrategy, MessageWriter, RequestMessage, ResponseMessage } from "vscode-languageserver";

const NOT_INITIALIZED = { code: -32002, message: "the server is not initialized" };
const INITIALIZED = { code: -32600, message: "the server is already initialized" };
const SHUT_DOWN = { code: -32600, message: "the server has been shut down" };
const EXIT = JSON.stringify({ jsonrpc: "2.0", method: "exit" });
const LONGEST_GOODBYE_MILLISECONDS = 10_000;

/** The library ends the process as soon as its input ends, whatever is unanswered. So the end becomes an `exit`. */
export function endingWithExit(source: Readable): Readable {
  const input = new PassThrough();
  source.pipe(input, { end: false });
  finished(source, () => {
    input.write(`Content-Length: ${EXIT.length}\r\n\r\n${EXIT}`);
    // Half a message would swallow it.
    setTimeout(() => input.end(), LONGEST_GOODBYE_MILLISECONDS).unref();
  });
  return input;
}

/** Before `initialize` and after `shutdown`, the protocol has requests refused, and notifications but `exit` dropped. */
export function lifecycleGate(writer: MessageWriter): MessageStrategy {
  let refusal: typeof SHUT_DOWN | undefined = NOT_INITIALIZED;
  let answered: Promise<unknown> = Promise.resolve();
  const pass: MessageStrategy["handleMessage"] = (message: Message, next) => {
    const { id, method } = message as Partial<RequestMessage>;
    const error =
      method !== "initialize" ? refusal : refusal === NOT_INITIALIZED ? undefined : (refusal ?? INITIALIZED);
    if (error) return id === undefined ? undefined : writer.write({ jsonrpc: "2.0", id, error } as ResponseMessage);
    if (method === "initialize") refusal = undefined;
    if (method === "shutdown") refusal = SHUT_DOWN;
    return next(message);
  };
  return {
    handleMessage(message, next): ReturnType<typeof next> {
      const { method } = message as Partial<RequestMessage>;
      if (method === undefined) return next(message);
      if (method === "exit") return answered.then(() => next(message));
      const handled = pass(message, next);
      answered = Promise.allSettled([answered, handled]).then(() => {});
      return handled;
    },
  };
}
