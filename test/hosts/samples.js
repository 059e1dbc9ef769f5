export const OPTION_SETS = [
  {},
  { sentences: true, smartquotes: true },
  { style: "mdformat", wrap: 40 },
  { style: "flowmark", semantic: true },
  { toc: true, addIds: true, dialect: "mkdocs" },
  { parser: "remark" },
];

export const OTHER_FORMATS = ["plaintext", "org", "latex", "rst"].map((format) => [
  "It rained all night. We left.\n",
  { format, sentences: true },
]);

/** The text or the error. It is also sent to the browser as source, so it uses nothing outside itself. */
export function answerOf(format, text, options) {
  try {
    return format(text, options);
  } catch (error) {
    return `${error.name} at line ${error.line}: ${error.message}`;
  }
}
