/** Made by scripts/hosts/browser-bundle.js. */
declare module "mdfmt:parser.wasm" {
  export const deflated: Uint8Array;
  /** The memory that the module needs to start. */
  export const leastPages: number;
}
