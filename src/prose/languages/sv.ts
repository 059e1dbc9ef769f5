// Swedish.
import type { Language } from "./language.js";

export default {
  quotes: ["”", "”", "’", "’"],
  leading: `hr prof doc t.ex bl.a d.v.s dvs s.k p.g.a pga fr.o.m t.o.m f.d i.o.m m.h.a inkl exkl resp jfr ang enl ev
    tf`,
  numbering: "s sid kap kl tab tel tfn st avd uppl årg max min okt febr",
  ambiguous: "f.Kr e.Kr red övers eng lat ty fr mkr milj",
  trailing: "osv o.s.v m.m m.fl o.d e.d kr",
  openers: `alla allt att av bara både de dem den denna deras dess dessa dessutom det detta dock du då där därefter
    därför efter eftersom eller en enligt ett flera från för först genom han hans har hon hur här i idag ingen inom inte
    ja jag kan man med mellan men min många nej ni nu när någon några och också om på redan samtidigt sedan sen som så
    till trots under utan vad var varför varje vem vi vid vilka vilken än är även över`,
  conjunctions: "att där eftersom eller fast fastän innan medan men när och om samt som så tills utan vilket",
  labels: "plan typ klass bilaga del vitamin grupp serie alternativ punkt",
} satisfies Language;
