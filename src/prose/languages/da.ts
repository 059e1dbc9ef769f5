// Danish.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  ordinals: "before-lower-case",
  leading: `hr fr frk prof cand f.eks fx bl.a dvs d.v.s pga p.g.a mht ifm iht ift inkl ekskl jf jvf ang evt hhv vha vedr
    adm kgl fhv tidl sct skt iflg`,
  numbering: "s d kap kl tab tlf pkt bd udg årg stk maks max min okt",
  ambiguous: "f.Kr e.Kr red overs eng lat mio mia kr afd gl mag jur polit scient",
  trailing: "osv o.s.v m.m m.fl mfl mv m.v o.l o.lign e.l pct",
  openers: `af alle allerede alligevel alt at bare både da de den denne der derefter derfor dermed desuden det dette
    disse dog du efter eller en er et flere for fordi fra før først han hans har hendes her hun hvad hvem hver hvis hvor
    hvordan hvorfor i ifølge ikke ingen ja jeg kan kun man mange med meget men mens min måske nej noget nogle nu når og
    også om over på samtidig selv siden som så sådan til uden under var ved vi`,
  conjunctions: "at da eller fordi før hvis hvor inden men mens når og om samt selvom som så",
  labels: "plan type klasse bilag del vitamin gruppe serie punkt",
  beforeOrdinal: "den det",
} satisfies Language;
