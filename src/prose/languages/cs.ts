// Czech.
import type { Language } from "./language.js";

export default {
  quotes: ["„", "“", "‚", "‘"],
  ordinals: "before-lower-case",
  leading: `p pí sl ing mgr bc MUDr JUDr PhDr RNDr MVDr PaedDr doc prof gen plk pplk mjr kpt por npor sv např tj tzv tzn
    resp popř příp mj zejm vč srov ul nám tř nábř angl něm lat řec fr rus`,
  numbering: "č čís str s obr tab kap odst písm čl roč vyd tel max min cca zák nar zem",
  ambiguous: "s.r.o a.s spol Ph.D CSc DrSc mil mld tis okr st ml př n.l pozn red",
  trailing: "atd apod aj atp hod Sb stol",
  measures: "r",
  openers: `a aby ale ani ano až bez bude by byl byla byli bylo co což další dnes do dále i já jak jako jde je jeho
    jejich její jen jestliže ještě již jsem jsme jsou k každý kde kdo kdy když kromě má mezi mnoho může my na nakonec
    například naopak navíc ne nebo nejprve není některé nyní o od on ona oni ovšem pak po pod podle pokud poté pouze pro
    proto protože proč před přes přesto při s se ta tak také tam tato teď ten tento tím to toto tyto u už v ve všechny
    vy z za zatím zde ze že`,
  conjunctions: `a aby ale ani anebo avšak jestliže když která které který nebo neboť pokud proto protože přestože takže
    zatímco že`,
  labels: "plán typ typu třída třídy příloha část vitamin skupina skupiny skupině varianta bod",
  beforeOrdinal: "v ve do od na ze z k ke po před při",
} satisfies Language;
