// Japanese.
import type { Language } from "./language.js";

export default {
  quotes: ["「", "」", "『", "』"],
  script: /[\u3041-\u30ff]/,
} satisfies Language;
