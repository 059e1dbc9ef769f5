name: Release

on:
  push:
    tags: ["v[0-9]*", "[0-9]*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: |
            release/*.*
            release/SHA256SUMS
          if-no-files-found: error

  # The executables are all made on Linux, so each is tried on its own platform.
  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-15-intel, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: release
          path: release
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Install the wheel, and format a file
        shell: bash
        run: |
          python -m pip install --no-index --find-links release mdfmt
          printf '* item\n' >page.md
          mdfmt -i page.md
          test "$(cat page.md)" = "- item"

  publish:
    needs: [test, try]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v5
        with:
          name: release
          path: release
      - run: npm run release -- --publish --no-build
        env:
          GH_TOKEN: ${{ github.token }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          PYPI_TOKEN: ${{ secrets.PYPI_TOKEN }}
          VSCE_PAT: ${{ secrets.VSCE_PAT }}
