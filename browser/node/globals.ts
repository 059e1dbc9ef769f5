// Stands for Node's globals inside the bundle. The page's own are not touched.
export { Buffer } from "buffer/";

export const process = { env: {}, cwd: (): string => "/" };
