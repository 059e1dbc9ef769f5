// French.
import type { Language } from "./language.js";

export default {
  quotes: ["«\u00a0", "\u00a0»", "“", "”"],
  // CLDR repeats the guillemets inside a quotation. French printers set English quotes there, and Swiss ones ‹ ›.
  regionalQuotes: { ch: ["«\u00a0", "\u00a0»", "‹\u00a0", "\u00a0›"] },
  leading: "MM Mme Mmes Mlle Mlles Mgr Pr c.-à-d c.-a-d c-à-d p.ex",
  numbering: `eq éq chap art éd ed n t tél env janv févr fevr avr juil juill sept oct nov déc dec réf sect fasc min max
    ex`,
  ambiguous: "Ste Sté Cie av apr bd boul trad coll dir dép anc angl resp J.-C",
  trailing: "hab suiv cit éds",
  openers: `à afin ainsi alors après au aucun aujourd aussi aux avant avec bien c ça car ce ceci cela celle celui
    cependant certains ces cet cette ceux chaque chez comme comment d dans de depuis des dès deux donc du durant elle
    elles en enfin ensuite entre est et il ils j je l la le les leur leurs lors lorsque mais malgré même merci mon n ne
    néanmoins nos notre nous on or ou où par parmi pas pendant peu plus plusieurs pour pourquoi pourtant puis qu quand
    que quel quelle quelques qui s sa sans selon ses si son sont sous sur tous tout toute toutefois toutes très tu un
    une voici voilà vos votre vous`,
  conjunctions: "afin alors car donc dont et lorsque mais ni ou où parce puis puisque quand que qui quoique si tandis",
  labels: "plan type classe annexe partie vitamine groupe série catégorie option point ligne lettre division",
} satisfies Language;
