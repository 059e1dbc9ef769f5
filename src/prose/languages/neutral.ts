// What holds in any language: Latin abbreviations and international titles.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  leading: "Dr dr Drs Prof Mr mr Mrs mrs Ms e.g eg i.e ie cf c.f vs v.s viz N.B NB P.S p.s PS P.P.S",
  numbering: "ca fig p pp vol nr No Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec",
  ambiguous: "St Inc Ltd Co Corp Jr al v",
  trailing: "etc ibid",
} satisfies Language;
