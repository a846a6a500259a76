# Reviews pull requests to release branches, and fails one that leaves out a later fix or names an unknown origin.
name: Backports

on:
  pull_request:
    branches: ['release/**']

permissions:
  contents: read
  pull-requests: write

jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/patchpost@v1
        with:
          duplicates: main, release/**
          fail-on-backports: unknown-origin, missing-fix
