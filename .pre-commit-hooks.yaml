# The two hooks differ only in the action, so the check passes exactly what the fix leaves alone.
- id: mdfmt
  name: mdfmt
  description: Format Markdown without changing what it renders.
  entry: mdfmt --in-place --force-exclude
  # So that a file whose name starts with a dash is not read as a flag.
  args: ["--"]
  language: node
  files: '(?i)\.(md|markdown|mdx|mkd|mdown|mdc|qmd|rmd)$'
  # mdfmt starts its own threads, and only when they pay.
  require_serial: true

- id: mdfmt-check
  name: mdfmt --check
  description: Fail if a Markdown file is not formatted, and change nothing.
  entry: mdfmt --check --force-exclude
  args: ["--"]
  language: node
  files: '(?i)\.(md|markdown|mdx|mkd|mdown|mdc|qmd|rmd)$'
  require_serial: true
