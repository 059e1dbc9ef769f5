// Hindi.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  script: /[\u0900-\u097f]/,
  // The second half of the list spells the Latin letters, as initials do. `जी` and `के` are also words.
  leading: `डॉ डा प्रो पं स्व कु मो सौ श्री उदा रु ए बी सी डी एफ एफ़ एच आई जे एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू
    एक्स वाई जेड ज़ेड`,
  numbering: "पृ सं क्र नं",
  ambiguous: "जी के ई ई.पू कि.मी किमी लि प्रा",
  openers: `अब अगर आज आप इस इसके इसलिए इसमें उन्होंने उस उसने एक और कुछ क्या जब तब फिर मैं यह यहाँ ये लेकिन वह वे हम
    हालांकि`,
  conjunctions: "अगर अथवा और कि किंतु क्योंकि जब जबकि जो तथा ताकि तो परंतु मगर या लेकिन",
} satisfies Language;
