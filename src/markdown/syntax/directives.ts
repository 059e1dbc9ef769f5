// The MyST directives whose body is Markdown. Any other may hand its body to a program, so it stays as written.

const ADMONITIONS = "admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning";
const SPHINX =
  "compound|container|deprecated|figure|figure-md|hlist|ifconfig|list-table|only|sidebar|table|topic|" +
  "version-?(?:added|changed|removed|deprecated)";
/** What Sphinx's domains describe, with a prefix such as `py:` or without. */
const OBJECTS =
  "attribute|class|confval|data|decorator|describe|enum|envvar|exception|function|macro|member|method|module|object|" +
  "option|property|struct|type|var";
/** sphinx-design, the tabs, toggles, proofs and exercises of other extensions, the book theme, and mystmd. */
const EXTENSIONS =
  "aside|card|card-carousel|details|div|dropdown|exercise|grid|grid-item|grid-item-card|group-tab|margin|" +
  "prf:[a-z]+|proof|solution|tab|tab-item|tab-set|tab-set-code|tabbed|tabs|toggle";

/** A site's own admonition is mostly named after a common one, as `beta-warning` is. */
export const MARKDOWN_DIRECTIVES = String.raw`(?:\w+-)?(?:${ADMONITIONS})|${SPHINX}|(?:\w+:)?(?:${OBJECTS})|${EXTENSIONS}`;

/** The opening of a fence of colons that names any other. */
export const LITERAL_DIRECTIVE = String.raw`:{3,}[ \t]*\{(?!(?:${MARKDOWN_DIRECTIVES})\})[^\s{}]+\}(?!\S)`;
