name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # Debian's Chromium, LibreOffice and TeX are what the tests drive.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npx -y pnpm@10 start
      - run: npx -y pnpm@10 test
      - if: runner.os == 'Windows'
        name: Settings with commas, as PowerShell passes them
        shell: powershell
        run: node apps/cli/dist/cadangan.js reserve examples/joint-endowment.yaml --method zillmer:ofSumInsured=3%,years=5 --out chapter.docx
      - if: runner.os == 'Windows'
        name: The same in cmd.exe
        shell: cmd
        run: node apps/cli/dist/cadangan.js explain examples\joint-endowment.yaml --lang id --out bab4.docx
