// Arabic.
import type { Language } from "./language.js";

export default {
  quotes: ["”", "“", "’", "‘"],
  script: /[\u0600-\u06ff]/,
  leading: "أ.د ا.د ص.ب",
  numbering: "ص ج ط",
  trailing: "إلخ الخ ق.م ب.م هـ كم كغ سم",
  measures: "م ه",
  openers: "إن أما بعد ثم عندما في قد كان كانت كما لا لقد لكن لم من هذا هذه هل هو هي وفي وقال وقد وكان ولكن ومن وهو",
  conjunctions: "أو إذ إذا بل بينما ثم حتى حيث عندما لأن لكن ولكن",
} satisfies Language;
