// Italian.
import type { Language } from "./language.js";

export default {
  quotes: ["«", "»", "“", "”"],
  leading: `sig sigg sig.ra sig.na dott dott.ssa prof.ssa proff avv ing arch geom rag on sen mons gen col magg ten cav
    comm egr gent spett preg ill.mo rev cfr es p.es cd c.d vd`,
  numbering: `pag pagg art artt cap capp par tab tav voll n nn num tel sez lett all co ed min max genn febb apr giu lug
    ago sett ott dic`,
  ambiguous: "S.p.A S.r.l a.C d.C SS p.za v.le c.so loc fraz prov trad ingl lat d.lgs D.Lgs D.L D.P.R",
  trailing: "ecc cit seg segg ss ab",
  measures: "sec",
  openers: `a ad adesso agli ai al alcune alcuni all alla alle allora altri anche ancora c che chi ci ciò come comunque
    con cosa così da dal dall dalla dei del dell della di dopo dove due dunque durante e è ecco egli era essa essi fra
    gli grazie ha hanno ho i ieri il in infatti infine inoltre intanto invece io l la le lei lo loro lui ma mentre mi
    molti molto ne negli nei nel nell nella nelle nessuno noi non nonostante o oggi ogni oltre ora per perché però più
    poi prima qual quale quando quanto quel quella quello questa queste questi questo qui quindi se secondo senza si
    solo sono su sua sul sulla suo tra tu tutti tuttavia tutto un una uno`,
  conjunctions: "affinché benché che dove e ed ma mentre né o oppure perché però poiché quando quindi se sebbene",
  labels: "piano tipo classe allegato appendice parte vitamina gruppo serie categoria opzione punto lettera girone",
} satisfies Language;
