name: mdfmt
description: Check that Markdown is formatted, and annotate the lines that are not.
branding:
  icon: align-left
  color: blue

inputs:
  paths:
    description: Files, folders or globs to check, one a line.
    default: "."
  args:
    description: More flags, split at white space, such as "--sentences --width 100".
    default: ""
  working-directory:
    description: The folder to run in.
    default: "."
  diff:
    description: Whether a failed check also prints its fix as a patch.
    default: "true"

runs:
  using: composite
  steps:
    - name: Build mdfmt
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/ensure-built.js" --quick

    - name: Check
      shell: bash
      # An expression inside the script would run as code, so inputs come only through variables.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_DIRECTORY: ${{ inputs.working-directory }}
        INPUT_DIFF: ${{ inputs.diff }}
      run: |
        cd -- "$INPUT_DIRECTORY"
        # A pull request could supply a cache that vouches for its files.
        read -r -d '' -a args <<<"$INPUT_ARGS --no-cache" || true
        args+=(--)
        while read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<<"$INPUT_PATHS"

        mdfmt() { node "$GITHUB_ACTION_PATH/bin/mdfmt.js" "$@"; }
        status=0
        mdfmt --check --output-format github "${args[@]}" || status=$?
        if [ "$status" = 1 ] && [ "$INPUT_DIFF" = true ]; then
          mdfmt --diff --quiet "${args[@]}" || true
        fi
        exit "$status"
