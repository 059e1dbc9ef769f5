import { describe, expect, test } from "vitest";
import { sentenceRangesOf } from "../../src/prose/sentences.js";
import { proseOf, unmarked } from "./marked.js";

/** Each case has a `|` at each sentence end. */
function check(title, rules, cases) {
  describe(title, () => {
    test.each(cases)("%s", (marked) => {
      const prose = proseOf(marked.replaceAll("|", ""));
      const ranges = sentenceRangesOf(prose, { lang: "auto", abbreviations: [], ...rules });
      const found = ranges.map(({ start, end }) => prose.text.slice(start, end));
      expect(found).toEqual(marked.split("|").map((sentence) => unmarked(sentence).trim()));
    });
  });
}

check("abbreviations", {}, [
  "We fixed both programs.| The team came first.| Nobody said no.| Work went on.",
  "Widget Ltd. sells nails, etc. to builders.| We bought glue, etc.| Then we left.",
  "Ask Dr. Smith or Mrs. Jones, e.g. The Times did, i.e. ⟦`they`⟧ asked.",
  "It took 5 ms.| Ms. Lee timed it.",
  "See No. 5, Fig. 2, Vol. II and pp. 3-4.| No.| I will not.",
  "The U.S. Army left the U.S.| It came back at 5 p.m. Monday.",
  "Smith et al. (2020) live in St. Louis, on Main St.| They like it.",
  "Jekyll is a gem.| Many use it.",
  "The impl. of it is slow, approx. Linux speed, w.r.t. ⟦`io`⟧.",
  "Use a list (or a map).| See the RFC.| Is it done?| Ask ⟨[⟩⟪the Dr⟫⟨](u)⟩. Smith.",
  "It was on Jan. 5.| Bob said so.",
]);

check("initials and enumerations", {}, [
  "J. R. R. Tolkien met John F. Kennedy and J.-P. Sartre.",
  "Written by A. A. Milne.| Read it.",
  "Take plan B.| Users like it.| So do I.| Bob too.",
  "It is generic over T.| The rest is I/O.| Users wait.",
  "Use ⟦`Box`⟧s.| Fields move.",
  "Steps: 1. Mix it 2. Bake it.| Eat 4.| Stop.",
  "b. The target must build.",
  "(Read it first.)| II. The target must build.",
]);

check("numbers, names and addresses", {}, [
  "It weighs 2.5 kg.| Install v1.2.3.| Open https://example.com/a.html?x=1.| Then edit notes.txt and save.",
  "It runs on Linux.| macOS is next.| iOS is not.| x86 is.| .NET too.| 50 people asked.| $5 is enough.",
  "It needs a compiler.| rustc is one.",
  "Yahoo! is a name, vec! makes a vector and the ? operator returns.",
  "the shop was closed.| i went home.| is it open now?| nobody knows",
  "I love it.| tasty stuff.| The doc. says so.",
  "Fix the build. (#123)",
  "It needs Python 3.| pip comes with it.| See step 2. below, and option 3. too.",
  "Never do that!| ⟨*⟩tidy⟨*⟩ does it.| Stop!| npm is slow.",
  "It is in Minneapolis-St. Paul and Tampa/St. Pete, as an add-on.| Go.",
  "Great work! :)| See you. 🎉| Bye.",
]);

check("quotes, brackets and ellipses", {}, [
  'She shouted "stop!" and ran.| The bus (late again?) drove on.| He said "Never mind."| They walked.',
  '"Why?" Ann asked.| (Nobody knew.)| It was odd (!) Bob felt.',
  "She waited... and waited… Bob did too . . . I think.",
  "She waited...| Then she left.",
  'He said "Well..."| Then he left.',
  "It is old.[1]| It is safe.",
  "It is old.[see @lee, p. 3; @wu]| It is safe.⟦{cite}`lee`⟧| Go.",
  "It was empty.| [...] Nobody came.| (…) We left.",
  "For extras (is it fast? Is it safe?) ask us.| (Is it?| Yes.)",
  '"Less is more." — Ann Lee',
  "—¿Vienes? —preguntó ella.| —Sí, voy.",
  "Hij zweeg.| ,, Het is goed. ''| Daarna ging hij.",
]);

check("spans", {}, [
  "Set ⟦`limit`⟧.| Keep it ⟨**⟩small.⟨**⟩| ⟦`max`⟧ is too much.",
  "It is old.⟨[^age]⟩| It is safe. ⟨[^safe]⟩| Cross it.",
  "Type ⟦`One. Two`⟧ and open ⟨[⟩⟪Part one. The basics⟫⟨](a. B)⟩.",
  "⟨[⟩⟪Read this.⟫⟨](a)⟩| ⟨*⟩Then⟨*⟩ go.",
  "Use ⟦`a.`⟧ Or not, ⟨*⟩e.g.⟨*⟩ Bob.",
]);

check("languages that need no flag", {}, [
  "Wir kaufen z. B. Brot bzw. Brötchen.| „Kommst du mit?“, fragte sie.| Am 3. Mai ist der 2. Laden zu.",
  "Er sagte: „Gut.“| Das gilt d. h. Anna darf, vgl. Abb. 3.",
  "Er kam am 1.5. nach Hause, umgangssprachl. auch heim.",
  "Er nannte es „gut“.| Anna nicht.",
  "Elle a dit « Bonjour ! » puis elle est partie.| Où va-t-elle ?| À la gare.",
  "« Bonjour\u00a0!\u00a0»| M. Dupont et Mme. Durand sont là.| « Oui. »",
  "La Sra. García abre hoy.| ¿Vienes conmigo?| ¡Claro que sí!",
  "오늘은 좋다.| 내일도 좋다.| Это так.| Да.",
  "先保存。|然后退出。",
  "Приём ведёт проф. Орлов на ул. Мира.| Он ждёт.",
  "La sig.ra Neri e il dott. Ferri sono qui con noi.| Poi escono.",
  "Wij spraken met mevr. Visser over het plan.| Ze was blij.",
  "डॉ. ए. पी. वर्मा आए।| वे खुश थे॥| ठीक है.| चलो।",
  "Սա գիրք է։| Այն նոր է։",
  "ሰላም ነው።| ደህና ነኝ።",
  "ეს წიგნია.| ის ახალია.",
  "We met Mme. Durand and the others.| It rained.",
]);

check("German", { lang: "de" }, ["Sie wurde 3. Siegerin.| Er wurde 4.| Das freut ihn."]);
check("Polish", { lang: "pl" }, ["Mieszka na ul. Długiej, m.in. Anna.| To blisko."]);
check("Icelandic", { lang: "is" }, ["Hann kom 17. júní, sbr. Jón.| Það var gott."]);
check("Chinese", { lang: "zh" }, [
  "先保存。|然后退出！|他说：“好。”|Markdown 很好。",
  "⟨[⟩⟪保存。⟫⟨](a)⟩|退出。|⟨**⟩好⟨**⟩",
]);
check("Japanese", { lang: "ja" }, [
  "「はい。」と言った。|次へ。|「いいえ。」|そして帰った。",
  "最高!|毎朝行く?|とても良い！と思う。|Yahoo!ニュースと『走れ！太郎』を見た．|１．５倍だ。",
]);
check("Russian", { lang: "ru" }, [
  "В 1990 г. Иванов жил в г. Москве.| Он уехал оттуда в 1995 г.| Семья осталась.",
  "А. С. Пушкин писал стихи, прозу и т. д.| Читатели ценят его, т. е. Пушкина.",
  "Город (польск. Kraków, осн. 1257) стар.| Его знал Пётр I.| Жители рады...| Дома целы.",
  "— Мы приехали? — спросил он.| — Нет.",
  "Ask Mr. Lee, e.g. Monday.| Он знает.",
]);
check("Ukrainian", { lang: "uk" }, ["Школа ім. Франка стоїть на вул. Зеленій, буд. 5.| Вона нова."]);
check("Italian", { lang: "it" }, ["Lo dice l'on. Rossi, cfr. pag. 4, ecc.| Roma tace."]);
check("Portuguese", { lang: "pt-BR" }, ["A Sra. Lima e o eng. Reis moram na Av. Paulista.| Eles ficam."]);
check("Dutch", { lang: "nl" }, ["Zie o.a. Smit et al. (2020), blz. 4.| Dat wist hij al.| Piet niet."]);
check("Swedish", { lang: "sv" }, ["Vi såg bl.a. Lund, t.ex. Domkyrkan m.m.| Resan var fin."]);
check("Norwegian", { lang: "nb_NO" }, ["Vi kom 17. mai kl. 12, jf. Hansen.| Det ble 3.| Laget vant."]);
check("Danish", { lang: "da" }, ["Vi så f.eks. Odense den 2. Juledag.| Turen kostede 5 kr. om dagen."]);
check("Czech", { lang: "cs" }, ["Přišel MUDr. Novák, tzv. Doktor, dne 1. 5. 2020.| Hráli 3:2.| Domácí vyhráli."]);
check("Turkish", { lang: "TR" }, ["Doç. Dr. Kaya 2. Dünya Savaşı'nı anlattı.| Sonuç 3.| İşte bu."]);
check("Korean", { lang: "ko" }, [
  '네.| 좋다.| 2020. 1. 5. 개정했다...| "좋다." 라고 말했다.| 비가 오고... 바람도 분다.',
]);
check("Arabic", { lang: "ar" }, ["وصل د. أحمد عام 1990 م.| هل رأيته؟| نعم."]);
check("an unknown language", { lang: "fi" }, ["Prof. Aho tuli, ks. alla.| Hän lähti."]);
check("another script than the language's", { lang: "en" }, ["Он живёт на ул. Мира.| 好。|是。"]);
check("added abbreviations", { abbreviations: ["Abt.", "op. cit"] }, ["Ask Abt. Nord, op. cit. Page two.| Go."]);
check("flowmark's rules", { sentenceRules: "flowmark" }, [
  'Ask Dr.| Who, e.g. in the USA. In 2020. It is ⟨**⟩done.⟨**⟩ So "be it."| and ⟦`no. more`⟧ (here).| End',
]);
