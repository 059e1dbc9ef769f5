// Icelandic.
import type { Language } from "./language.js";

export default {
  quotes: ["„", "“", "‚", "‘"],
  ordinals: "before-capitals",
  leading: "hr Fr frk sr próf sbr sk skv m.a t.d þ.e þ.e.a.s u.þ.b a.m.k þ.m.t e.t.v",
  numbering: "bls kl gr mgr tbl árg jan feb mar apr jún jun júl jul ágú aug sep okt nóv nov des",
  ambiguous: "kr hf ehf millj þús f.Kr e.Kr",
  trailing: "o.fl o.s.frv o.þ.h",
  openers: `að af allir allt á ef eftir ekki en er ég frá fyrir hann hér hún hvað hvernig í með nú og samkvæmt sem svo
    til um var við það þar þau þá þegar þeir þessi þetta þó þú því þær`,
  conjunctions: "að eða ef en enda heldur meðan nema og sem þegar þó þótt því",
} satisfies Language;
