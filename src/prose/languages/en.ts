// English.
import type { Language } from "./language.js";

export default {
  quotes: ["“", "”", "‘", "’"],
  leading: `Mx Messrs Rev Gov Sgt Cpl Pvt PVT Capt Lt Maj Cmdr Adm Hon Pres Supt Insp Mt a.k.a aka w.r.t wrt approx incl
    excl esp resp`,
  numbering: `no nos figs eq eqs eqn ref refs tab sec sect ch chap vols art para pg pt pts ver rev ext tel op ex ed eds
    thm lem prop def cor rem alg app est max min avg c ft jan feb apr jun jul aug sep sept oct nov dec Mon Tue Tues Wed
    Thu Thur Thurs Fri Sat Sun`,
  ambiguous: `Sr Gen Col Sen Rep Fr Ft Ave Blvd Rd Sts Hwy Bros Assn Assoc Intl Natl Esq Trans inc ltd corp co dept govt
    univ misc asst mgr st LTD INC CORP Calif Fla`,
  trailing: `ect ETC seq oz lb lbs hr hrs mins secs yr yrs mo sq apt tsp tbsp doz qty amt appt acct attn mfg abbr abbrev
    impl alt cont contd orig prev equiv temp addr admin config info env var std spec gen lang num avail`,
  openers: `a about according actually additionally after again all also although always an and another any anyone
    anyway are as at be because before besides both but by call can check consider could currently definitely did do
    does don each either even every everyone everything finally first for from furthermore given good great had has have
    he hence her here highly his hope how however i if in indeed instead is it its just later let like look many maybe
    meanwhile more moreover most much my neither never nevertheless next no nobody none nor not note nothing now of on
    once one only or other others otherwise our overall perhaps please rather really see several she should similarly
    since so some someone something sometimes still such thank thanks that the their then there therefore these they
    this those though through thus to today try unfortunately unless unlike until use using very was we well were what
    when where whether which while who why with within without would yes yet you your`,
  conjunctions: `although and because but if nor or since so that though unless until when whenever where whereas
    whether which while who whose yet`,
  continuations: `of to in on at by for from with into per via than means which whose der die das den dem des ein eine
    und oder von mit für im zu de du la le les et en el los las del y que un une una`,
  labels: `plan option type class appendix annex section part vitamin figure table step case group grade level model
    drive key letter variant alternative parameter trait variable point phase exhibit version in`,
  shortWords: `ago all away back bad be best big both car case city code come cost data day days do done door down easy
    else end ever fast file fine food free fun go good hard have help her here him home hot hour idea in is it job kids
    know last late life like line list long look lot love man me mind more much name need new next nice now off ok okay
    old on once one only open out over own page part past pay room run safe said same say see shop side site size slow
    so soon stay sure that them then this time to too town true try two type up us use used user wait want was way week
    well with work year yes yet you`,
  speechVerbs: "said says asked asks replied answered cried shouted yelled whispered wondered exclaimed",
} satisfies Language;
