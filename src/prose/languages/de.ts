// German.
import type { Language } from "./language.js";

export default {
  quotes: ["„", "“", "‚", "‘"],
  // CLDR has no marks of their own for Switzerland and Liechtenstein, which print guillemets.
  regionalQuotes: { "ch li": ["«", "»", "‹", "›"] },
  ordinals: "before-capitals",
  leading: `Hr Hrn Fr Frl Dipl Ing Hrsg z.B d.h o.g u.U u.a z.T z.Z z.Zt i.d.R i.A i.V i.S.v v.a bzw bspw bzgl evtl ggf
    ggfs vgl sog inkl exkl zzgl abzgl einschl entspr insb insbes geb gest ehem eigtl lt mögl zzt`,
  numbering: `Abb Bd Bde Kap Aufl Ausg Jg Anm Anh Anl Beil Tab Gl Abschn Abs Art Bsp Tel Ziff Rn Rz Az Nrn Okt Dez Mrz
    Febr gem mind max min rd`,
  ambiguous: `Str Pl Verl Mio Mill Mrd Tsd Std Jh Jhd Jhdt Chr allg dt engl frz franz lat griech ital span russ amerik
    kath ev evang hl röm med rer nat phil jur habil h.c a.D e.V Fa Gebr Abt Bez Kr Mag Sek Dir stellv verh urspr s z u`,
  trailing: "usw usf ff s.o s.u u.v.m u.a.m o.ä u.ä o.Ä u.Ä dgl MwSt Stk Pf PS",
  openers: `aber alle allein allerdings alles als also am an anders anschließend auch auf aus außerdem bei beide beim
    bereits besonders bis bisher bitte da dabei dadurch dafür dagegen daher damals damit danach dann daran darauf darin
    darüber das dass davon dazu dem den denn dennoch der deren des deshalb die dies diese diesem diesen dieser dieses
    doch dort du durch ein eine einem einen einer einige er erst es etwa falls für gegen gestern habe hat heute hier ich
    ihm ihr ihre im immer in insgesamt inzwischen ist jede jeder jedoch jetzt kein keine leider man mehr mein meine mit
    nach nachdem natürlich neben nicht noch nun nur ob obwohl oder ohne schließlich schon sehr sein seine seit selbst
    sie sind so sogar sonst später trotz trotzdem über um und uns unser unsere unter viele vielleicht vom von vor
    während wann warum was wegen weil weitere wenn wer wie wir wird wo zu zudem zuerst zum zunächst zur zwar zwischen`,
  conjunctions: `aber als bevor bis da damit dass denn doch falls indem nachdem ob obwohl oder sobald sodass sondern
    sowie und während weil wenn wobei`,
  labels: "plan typ klasse anhang anlage teil vitamin gruppe variante option punkt serie formel",
  beforeOrdinal: `am im vom zum zur beim ins ab bis seit der die das den dem des ein eine einem einen einer sein seine
    seinem seinen seiner ihr ihre ihrem ihren ihrer jeden jedem jeder`,
  afterOrdinal: `januar jänner februar märz april mai juni juli august september oktober november dezember jahrhundert
    jahrhunderts auflage`,
} satisfies Language;
