// What starts and ends kramdown's blocks. Each is tried at the start of a line, and each line ends in `\n`.

const SPAN_ELEMENTS =
  "a|abbr|acronym|b|big|bdo|br|button|cite|code|del|dfn|em|i|img|input|ins|kbd|label|mark|option|q|rb|rbc|rp|rt|rtc|" +
  "ruby|samp|select|small|span|strong|sub|sup|tt|u|var";

/** Any tag that kramdown does not know for inline, `<T>` too, ends a paragraph. */
const BLOCK_TAG = String.raw`<(?:(?!(?:${SPAN_ELEMENTS}|script)\b)[A-Za-z_]|/(?!(?:${SPAN_ELEMENTS}|script)\b)[A-Za-z_][\w:.-]*\s*>)`;

const BLANK_LINE = String.raw`[ \t]*\n`;
const ATTRIBUTE_LINE = String.raw` {0,3}\{:(?![:/])(?:\\\}|[^}]){1,2000}\}[ \t]*\n`;
const END_OF_BLOCK = String.raw`\^[ \t]*\n`;
const BOUNDARY = `${BLANK_LINE}|${ATTRIBUTE_LINE}|${END_OF_BLOCK}|$`;
const LAZY_END = `${BOUNDARY}| {0,3}${BLOCK_TAG}`;

function sticky(source: string): RegExp {
  return new RegExp(source, "y");
}

export const PATTERNS = {
  blank: sticky(BLANK_LINE),
  attributes: sticky(ATTRIBUTE_LINE),
  endOfBlock: sticky(END_OF_BLOCK),
  boundary: sticky(BOUNDARY),
  lazyEnd: sticky(LAZY_END),
  itemEnd: sticky(`${ATTRIBUTE_LINE}| {0,3}${BLOCK_TAG}`),
  paragraphEnd: sticky(String.raw`${LAZY_END}|#{1,6}[ \t]| {0,3}(?:(?:[-+*:]|\d+\.)[ \t|]|>|[~\x60]{3})`),
  html: new RegExp(String.raw`<!--| {0,3}<(?!(?:${SPAN_ELEMENTS})[\s/>])[A-Za-z]`, "iy"),
  indent: /\t| {4}/y,
  fence: / {0,3}([~`]{3,})(?![~`])[ \t]*(?:(\S+)[ \t]*)?\n/y,
  quote: / {0,3}>/y,
  hashHeading: /(#{1,6})[ \t]+(\S[^\n]*)\n/y,
  underlined: / {0,3}(\S[^\n]*)\n([-=])[-=]*[ \t]*\n/y,
  rule: / {0,3}([-*_])[ \t]*\1[ \t]*\1(?:\1|[ \t])*\n/y,
  item: /( {0,3})([-+*]|\d+\.)(?=[ \t|])/y,
  definition: /( {0,3})(:)(?=[ \t|])/y,
  math: / {0,3}\$\$/y,
  footnote: / {0,3}\[\^(\w[\w-]*)\]:/y,
  reference: / {0,3}(?:\*\[[^\n]+?\]:[^\n]*|\[[^\]\n]+\]:[ \t]*\S[^\n]*(?:\n[ \t]*(["'])[^\n]+\1[ \t]*)?)\n/y,
  extension: / {0,3}\{:(?::|\/|\w[\w-]*:)[^\n]*\}[ \t]*\n/y,
};

/** Goes through a text line by line. */
export class Lines {
  offset = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  takeTo(end: number): string {
    const start = this.offset;
    this.offset = Math.min(end, this.text.length);
    return this.text.slice(start, this.offset);
  }

  takeLine(): string {
    return this.takeTo(this.text.indexOf("\n", this.offset) + 1 || Infinity);
  }

  /** At least one line. */
  takeUntil(end: RegExp): string {
    let text = this.takeLine();
    while (!this.peek(end)) text += this.takeLine();
    return text;
  }
}
