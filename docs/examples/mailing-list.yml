# Mails a pull request to a list when a maintainer comments /submit.
name: Mailing list

on:
  pull_request:
    types: [opened, reopened, synchronize, edited, ready_for_review]
  issue_comment:
    types: [created]

permissions:
  contents: read
  pull-requests: write

jobs:
  patches:
    if: >-
      github.event_name == 'pull_request' ||
      (github.event.issue.pull_request &&
      (contains(github.event.comment.body, '/submit') || contains(github.event.comment.body, '/preview')))
    runs-on: ubuntu-latest
    concurrency:
      group: patchpost-${{ github.event.pull_request.number || github.event.issue.number }}
      queue: max
    steps:
      - uses: OWNER/patchpost@v1
        with:
          send: on-command
          smtp-url: ${{ secrets.SMTP_URL }}
          from: Project Bot <bot@example.org>
          to: devel@lists.example.org
          archive-url: https://lists.example.org/devel/
