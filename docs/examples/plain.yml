# Patches, patch-ids and duplicates on every pull request.
name: Patches

on:
  pull_request:
    types: [opened, reopened, synchronize, edited, ready_for_review]

permissions:
  contents: read
  pull-requests: write

jobs:
  patches:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/patchpost@v1
