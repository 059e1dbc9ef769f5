// Portuguese.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  regionalQuotes: { "pt ao cv gw mo mz st tl": ["«", "»", "“", "”"] },
  leading: `sr sra srs sras srta dra dras profa eng enga arq exmo exma ilmo ilma Pe Gen Cel Ten Maj Sgt Dep Sen Pres Gov
    Sto Sta p.ex ex aprox`,
  numbering: "pág págs art arts cap n núm tel fl fls ed inc máx mín fev abr mai ago set out dez séc",
  ambiguous: "av Pça Trav Rod Lda Ltda Cia S.A a.C d.C depto apto trad org",
  trailing: "hab cit ss segs q.b",
  openers: `a à afinal agora ainda além algumas alguns antes ao aos apenas apesar após aqui as às assim até cada com
    como contudo da das de depois desde do dois dos durante e é ela elas ele eles em embora enquanto então entre
    entretanto era essa esse esta está estas este estes eu foi há hoje isso isto já mais mas mesmo muito muitos na nada
    não nas nem nesse nesta neste ninguém no nos nós num numa nunca o onde ontem os ou outra outro outros para pela pelo
    pois por porém porque quando quanto que quem são se segundo sem seu só sobre sua talvez também tem todas todos tudo
    um uma você`,
  conjunctions: "contudo e embora enquanto mas nem onde ou pois porém porque quando que se",
  labels: "plano tipo classe anexo apêndice parte vitamina grupo série categoria opção ponto século letra",
} satisfies Language;
