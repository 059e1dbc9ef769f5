// Dutch.
import type { Language } from "./language.js";

export default {
  // CLDR gives single quotes for both pairs, which would lose the difference that the writer made.
  quotes: ["“", "”", "‘", "’"],
  elisions: "s t n k m r ns",
  leading: `dhr mevr mw mej drs ir ing ds prof mgr bijv bijz bv vb d.w.z m.a.w o.a o.m i.p.v i.v.m m.b.t m.b.v t.a.v
    t.o.v t.b.v n.a.v a.d.h.v d.m.v m.u.v m.i.v i.s.m o.l.v zgn zg resp incl excl evt vgl ong nl`,
  numbering: "blz pag art hfst hst afb tab par tel nrs jg dl max min mrt okt",
  ambiguous: "N.V B.V v.Chr n.Chr afd gem geb jl a.s jr sr mln mld St Th Chr Ph v.d",
  trailing: "enz e.d e.a e.v m.m z.o.z",
  openers: `aan achter al alle alleen alles als ben bij bovendien daar daarbij daardoor daarmee daarna daarnaast daarom
    dan dat de deze die dit door dus echter een elke en er geen gisteren haar had heb heeft het hier hij hoe hoewel hun
    ie iedereen ik in inmiddels is ja je jij kan maar meer men met mijn misschien na naar naast natuurlijk nee niet
    niemand nog nu of om omdat ondanks onder ons onze ook op over pas sinds sommige soms te tijdens toch toen tot twee u
    uit uiteindelijk van vandaag veel vervolgens volgens voor vooral waar waarom wanneer want waren was wat we wel welke
    wie wij wordt ze zelfs zij zijn zo zoals zonder`,
  conjunctions: `als dat doordat dus en hoewel maar nadat of omdat tenzij terwijl toen voordat waarbij waardoor wanneer
    want zodat`,
  labels: "plan type klasse bijlage deel vitamine groep poule serie categorie optie punt letter",
} satisfies Language;
