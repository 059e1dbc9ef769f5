// Turkish.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  ordinals: "before-capitals",
  leading: `Doç Yrd Öğr Gör Arş Uzm Op Av Sn Müh Ecz Dt Alb Yzb Bnb Tğm Org Korg Tümg Gen Hz bkz örn krş İng Alm Fr
    Lat`,
  numbering: "s sf no tel md bl c",
  ambiguous: "Cad Sok Sk Mah Bul Blv Apt Şti A.Ş T.C M.Ö M.S Üniv Fak çev haz ed yy",
  trailing: "vb vs vd",
  openers: `ama ancak artık aslında ayrıca bana bazı belki ben benim bir biz böyle böylece bu bugün bunlar bunu bunun
    burada bütün çok çünkü da daha de eğer en evet fakat hayır hem hep her herkes hiç için ile ise işte kim nasıl ne
    neden o onlar onu onun orada oysa önce örneğin özellikle peki sen siz sonra şimdi şu tüm ve veya ya yani yine
    zaten`,
  conjunctions: "ama ancak çünkü eğer fakat oysa ve veya yani yoksa",
} satisfies Language;
