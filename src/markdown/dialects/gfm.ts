import type { Dialect } from "../ast/dialect.js";

/** GitHub, and any page that gives no hint of its generator. */
export const GFM: Dialect = { name: "gfm", extended: true, pageHints: [], containers: [], families: [], keeps: {} };

export const COMMONMARK: Dialect = { ...GFM, name: "commonmark", extended: false };
