// Spanish.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  leading: `Sr Sra Sras Sres Srta Dra Dres Dña Lic Lcdo Lcda Ing Arq Profa Excmo Excma Ilmo Ilma Gral Cnel Tte Pbro Mons
    Sto Sta p.ej ej aprox`,
  numbering: "pág págs núm cap art arts tel teléf ene abr ago dic ed máx mín",
  ambiguous: "Ud Uds Vd Vds Av Avda Pza Cía Hnos dpto depto prov admón EE UU EE.UU S.A a.C d.C",
  trailing: "hab ptas pts cént ss",
  openers: `a actualmente además ahora al algo algunas algunos allí ambos ante antes aquí así aun aunque cada casi como
    cómo con cuando cuándo de debido del desde después dónde durante el él ella ellas ellos en entonces entre era es esa
    ese eso esta está estas este éste esto estos finalmente fue gracias ha hasta hay hoy incluso la las le lo los luego
    más me mi mientras muchas muchos muy nada ni no nos nosotros nunca otra otras otro otros para pero por porque
    posteriormente pues que qué quién se según si sí siempre sin sobre solo sólo son su sus tal también tampoco tiene
    todas todo todos tras tu un una uno usted y ya yo`,
  conjunctions: "aunque cuando donde e mientras ni o pero porque pues que si sino u y",
  labels: `plan tipo clase anexo apéndice parte vitamina grupo serie categoría opción punto artículo capítulo título
    siglo letra`,
} satisfies Language;
