// Korean.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  script: /[\uac00-\ud7a3]/,
  ordinals: "before-lower-case",
  openers: "그 그는 그녀는 그래서 그러나 그런데 그리고 따라서 또 또한 이 이는 이후 하지만 한편",
  conjunctions: "그러나 그리고 그래서 또는 및 즉 하지만 혹은",
  continuations: "고 라고 라는 라며 라면서 란 며 이라고 이라는 이라며 하고 하는 하며 등 등의 등을 등이",
} satisfies Language;
