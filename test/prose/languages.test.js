import { expect, test } from "vitest";
import { languagesOf } from "../../src/prose/languages/guess.js";
import { LANGUAGE_TAG } from "../../src/prose/languages/language.js";
import { codeOf, languages, namesLanguage, wordsOf } from "../../src/prose/languages/tags.js";

test.each([
  ["de", "de"],
  ["DE_at", "de"],
  ["de-CH-1996", "de"],
  ["fra", "fr"],
  ["nb", "no"],
  ["zh-Hant-TW", "zh"],
  ["yue-HK", "zh"],
  ["en-US-u-ca-gregory", "en"],
  ["fi", "neutral"],
  ["x-own", "neutral"],
  ["i-klingon", "neutral"],
])("the tag %s means %s", (tag, code) => {
  expect(tag).toMatch(LANGUAGE_TAG);
  expect(codeOf(tag)).toBe(code);
});

test.each(["", "d", "german", "de-", "de DE", "de--DE", "12"])("%j is no tag", (tag) => {
  expect(tag).not.toMatch(LANGUAGE_TAG);
});

test("a programming language is not a language", () => {
  expect(["de", "fi-FI", "js", "rust", "auto", "x-own"].filter(namesLanguage)).toEqual(["de", "fi-FI"]);
});

test.each([
  ["en", "The ferry is late, and it rains."],
  ["de", "Wir lesen heute The Lord of the Rings, weil es regnet."],
  ["it", "Oggi non piove, ma il mare è mosso."],
  ["nl", "Het regent niet, maar de zee is ruw."],
  ["sv", "Det regnar inte, och vi är ute."],
  ["ru", "Это дом, который он построил."],
  ["uk", "Це дім, який він збудував."],
])("guesses %s", (code, text) => {
  expect(languagesOf(text, "auto")[0]).toBe(code);
});

test.each(Object.entries(languages()))("the lists of %s can be matched", (_code, language) => {
  const { leading, numbering, ambiguous, trailing, measures, openers, conjunctions } = language;
  const abbreviations = wordsOf([leading, numbering, ambiguous, trailing, measures].join(" "));
  expect(abbreviations.filter((word) => word.endsWith("."))).toEqual([]);
  expect(wordsOf([openers, conjunctions].join(" ")).filter((word) => word !== word.toLowerCase())).toEqual([]);
});
