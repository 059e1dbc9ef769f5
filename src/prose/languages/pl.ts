// Polish.
import type { Language } from "./language.js";

export default {
  quotes: ["„", "”", "«", "»"],
  ordinals: "before-lower-case",
  leading: `mgr prof doc inż hab ks św bł bp abp red dyr prez gen płk ppłk mjr kpt por ppor sierż kpr adm marsz mec lek
    med np m.in tj t.j tzw t.zw tzn zob ul al pl os ds woj pow gm pt ps ang niem łac fr ros gr wł właśc dot wg p`,
  numbering: `rys tab wyd t s str poz art ust pkt par rozdz godz tel ok ur zm min maks sty lut mar kwi maj cze lip sie
    wrz paź paz lis gru`,
  ambiguous: "im tys mln mld ww sp o.o tłum oprac",
  trailing: "itd itp jw j.w br b.r ub.r n.e p.n.e proc szt",
  measures: "r w m",
  openers: `a aby ale ani bardzo bez bo był była było były chociaż choć co czy dla dlaczego dlatego do dopiero dziś
    dzięki gdy gdzie i ich ja jak jako jednak jego jej jest jeszcze jeśli jeżeli już każdy kiedy kto ma może można mimo
    my na nad natomiast nawet następnie nic nie niestety nikt o obecnie od on ona one oni oprócz po pod podczas ponadto
    potem poza później przed przez przy również są się ta tak także tam te tego ten teraz to trzeba tu tylko tym u w we
    według więc właśnie wszyscy wszystko wtedy z za zawsze ze że`,
  conjunctions: `a aby albo ale bo chociaż choć czy gdy gdyż i jeśli jeżeli kiedy która które który lecz lub oraz
    ponieważ więc że żeby`,
  labels: `plan typ typu klasa klasy załącznik część witamina witaminy grupa grupy grupie seria kategorii wariant
    punkt`,
} satisfies Language;
