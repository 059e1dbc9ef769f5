# Flags only the ends that are plain to see, so that `mdfmt -i --sentences` can fix what it flags. It reads the source,
# because Vale's own text joins some lines and does not say what is in a link.
extends: script
message: "Two sentences share a line at '%s'; mdfmt -i --sentences breaks it."
level: warning
scope: raw
script: |
  text := import("text")
  pattern := text.re_compile

  markers := pattern(`^(?:[ \t>]|[-+*] |\d+[.)] )*`)
  quotes := pattern(`^(?: {0,3}> ?)*`)
  fence := pattern("^(?:```+|~~~+)")
  // The start and end of each block that has no prose. An empty line ends the last two.
  literals := [
    [pattern(`^<!-- *(?:mdfmt-off|snapper:off|[\w-]+-ignore-start)`), pattern(`mdfmt-on|snapper:on|-ignore-end`)],
    [pattern(`^<!--`), pattern(`-->`)],
    [pattern(`^<(?:pre|script|style)\b`), pattern(`</(?:pre|script|style)>`)],
    [pattern(`^\$\$\s*$`), pattern(`.\$\$|^\$\$.`)],
    [pattern(`^</?(?:div|p|table|details|summary|dl|ul|ol|figure|blockquote|h\d)\b|^<[^>]*>\s*$`), pattern(`^\s*$`)],
    [pattern(`^\|`), pattern(`^\s*$`)]
  ]
  blank := pattern(`^\s*$`)
  unbreakable := pattern(`^(?:#{1,6}\s|\[[^^\]][^\]]*\]:|:::|!!!|\?\?\?)`)
  underline := pattern(`^(?:=+|-+)\s*$`)
  tableRule := pattern(`^[ :-]*\|[ :|-]*-[ :|-]*$`)

  // Code, links, tags and math, which are never split, and which may go on over a line break.
  spans := pattern("``.+?``|`(?:[^`\n]|\n[^`\n])+`|" + `\[(?:[^\]\n]|\n[^\]\n])*\](?:\([^)\n]*\))?|<[^>\n]*>|\{[{%].*?[}%]\}|\$[^$\s][^$\n]*\$`)
  end := pattern(`(\S*[\pL\pN)*_"”’])[.!?]["”’')*_]*[ \t]+["“‘'*_]*\p{Lu}\pL*`)
  // An initial, a dotted abbreviation, a number, and the words that a name may follow.
  abbreviation := pattern(`(?:^|[(*_"“/-])(?:(?:\pL+\.)*\pL|\d{1,2}` +
    `|Mrs?|Ms|Mx|Messrs|Drs?|Prof|Rev|Hon|Gov|Pres|Sen|Rep|Gen|Col|Maj|Capt|Lt|Sgt|Jr|Sr|St|Mt|Ft|Ave|Blvd|Rd|Ph\.D` +
    `|Hrn?|Fr|Mme|Mlle|MM|Sra|Srta|Dra|Inc|Ltd|Co|Corp|Bros|NB|PS` +
    `|(?i:al|aka|approx|cf|dept|eg|esp|excl|ie|incl|misc|resp|viz|vs|wrt|bzw|ggf|sog|vgl))[*_]*$`)

  widthOf := func(re, line) { return re.find(line)[0][0].end }
  lines := text.split(scope, "\n")
  bodyAt := func(index) { return index < len(lines) ? lines[index][widthOf(markers, lines[index]):] : "" }

  // The document with spaces for all that is not prose, so that each offset stays true.
  prose := []
  closing := undefined
  itemIndent := 0
  isInParagraph := false
  for index, line in lines {
    start := widthOf(markers, line)
    body := line[start:]
    inner := line[widthOf(quotes, line):]
    indent := len(inner) - len(text.trim_left(inner, " "))
    isProse := false
    if index == 0 && (text.trim_space(line) == "---" || text.trim_space(line) == "+++") {
      closing = pattern(`^(?:---|\+\+\+|\.\.\.)\s*$`)
    } else if closing {
      if closing.match(body) { closing = undefined }
    } else if !blank.match(inner) && (isInParagraph || (indent < itemIndent + 4 && inner[0] != '\t')) {
      if len(inner) - len(body) > indent { itemIndent = len(inner) - len(body) } else if indent == 0 { itemIndent = 0 }
      isProse = !unbreakable.match(body) && !(index + 1 < len(lines) && underline.match(lines[index + 1]))
      if fence.match(body) {
        closing = pattern("^" + body[:widthOf(fence, body)] + `+\s*$`)
      } else if tableRule.match(bodyAt(index + 1)) {
        closing = blank
      }
      for literal in literals {
        if closing || !literal[0].match(body) { continue }
        isProse = false
        if !literal[1].match(body[widthOf(literal[0], body):] + ".") { closing = literal[1] }
      }
      if closing { isProse = false }
    }
    isInParagraph = isProse
    prose = append(prose, isProse ? text.repeat(" ", start) + body : text.repeat(" ", len(line)))
  }

  // A span becomes a word.
  whole := text.join(prose, "\n")
  parts := []
  done := 0
  for found in spans.find(whole, -1) || [] {
    parts = append(parts, whole[done:found[0].begin], text.repeat("x", found[0].end - found[0].begin))
    done = found[0].end
  }
  whole = text.join(append(parts, whole[done:]), "")

  matches := []
  for found in end.find(whole, -1) || [] {
    if abbreviation.match(found[1].text) && whole[found[1].end:found[1].end + 1] == "." { continue }
    // Vale finds the place by the text, which must be on one line.
    above := text.last_index(scope[found[0].begin:found[0].end], "\n")
    matches = append(matches, {begin: found[0].begin + above + 1, end: found[0].end})
  }
