# Runs the committed Action on each kind of runner, and checks its patch-id against that runner's git.
name: Platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: last
        name: Find the last commit that changes the source
        run: echo "commit=$(git rev-list --no-merges --max-count=1 HEAD -- src)" >> "$GITHUB_OUTPUT"
      - id: series
        uses: ./
        with:
          range: -1 ${{ steps.last.outputs.commit }} -- src
          base: none
          comment: false
      - name: Compare with git
        env:
          COMMIT: ${{ steps.last.outputs.commit }}
          DIRECTORY: ${{ steps.series.outputs.directory }}
          ARTIFACT: ${{ steps.series.outputs.artifact-id }}
        run: |
          ours=$(git patch-id --stable < "$DIRECTORY/series.mbox")
          gits=$(git format-patch --stdout -1 "$COMMIT" -- src | git patch-id --stable)
          test -n "$ours"
          test "$ours" = "$gits"
          test -n "$ARTIFACT"
