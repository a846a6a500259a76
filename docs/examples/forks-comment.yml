# Comments on every pull request, those from forks too. Goes with forks-trigger.yml.
name: Patches

on:
  workflow_run:
    workflows: [Pull request]
    types: [completed]

permissions:
  contents: read
  pull-requests: write

jobs:
  patches:
    if: github.event.workflow_run.event == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/patchpost@v1
