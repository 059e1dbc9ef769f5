import { because } from "../ast/keep.js";
import { MARKDOWN_DIRECTIVES } from "../syntax/directives.js";
import type { Pass } from "./pass.js";

const DIRECTIVE = new RegExp(String.raw`^\{(?:${MARKDOWN_DIRECTIVES})\}`);
/** A start tag that asks for Markdown, with a line of text directly below. */
const MARKDOWN_IN_HTML = /\smarkdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]{0,500})?>[ \t]*\n[ \t]*[^\s<]/;

const IN_DIRECTIVE = because("extensionSyntax", "the body of a directive in backticks; one in colons is formatted");
const IN_HTML = because("extensionSyntax", "Markdown on the lines of an HTML block");

/** Tells of Markdown that lies within what is code or HTML to CommonMark, and so is not formatted. */
export const unreadBodies: Pass = {
  name: "unreadBodies",
  visitor: ({ dialect }) => ({
    ...(dialect.families.includes("myst") && {
      code: ({ lang, value }, place) =>
        void (value !== "" && DIRECTIVE.test(lang ?? "") && place.noteKept(IN_DIRECTIVE)),
    }),
    ...(dialect.model && {
      html: ({ value }, place) => void (MARKDOWN_IN_HTML.test(value) && place.noteKept(IN_HTML)),
    }),
  }),
};
