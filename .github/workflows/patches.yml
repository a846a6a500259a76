# Runs each pull request's own build of the Action on that pull request.
name: Patches

on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  patches:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
