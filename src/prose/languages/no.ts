// Norwegian, both Bokmål and Nynorsk.
import type { Language } from "./language.js";

export default {
  quotes: ["«", "»", "‘", "’"],
  ordinals: "before-lower-case",
  leading: `hr fr frk prof f.eks bl.a dvs d.v.s pga p.g.a f.o.m t.o.m mht ifm iht ift inkl ekskl jf jfr ang evt ev hhv
    vha vedr adm kst t.d m.a`,
  numbering: "s kap kl tab tlf pkt bd utg årg maks min okt des",
  ambiguous: "f.Kr e.Kr red overs eng lat mill mrd kr avd gt",
  trailing: "osv o.s.v m.m m.fl mfl mv m.v o.l e.l stk",
  openers: `alle allerede alt at av bare både da de dei den denne der deretter derfor dermed dersom dessuten det dette
    disse du eg ein eit eller en er et etter flere for fordi fra frå før først han hans har her ho hun hva hvem hver
    hvis hvor hvordan hvorfor i ifølge ikke ikkje imidlertid ingen ja jeg kan likevel man mange med men mens min mye nei
    noe noen nå når og også om over på samtidig selv siden slik som så til under uten var ved vi å`,
  conjunctions: "at da dersom eller fordi før hvis hvor men mens når og om samt siden slik som så",
  labels: "plan type klasse vedlegg del vitamin gruppe serie alternativ punkt",
  beforeOrdinal: "den det",
} satisfies Language;
