// Chinese.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  script: /[\u4e00-\u9fff]/,
  regionalQuotes: {
    hans: ["“", "”", "‘", "’"],
    "hant tw hk mo": ["「", "」", "『", "』"],
  },
} satisfies Language;
