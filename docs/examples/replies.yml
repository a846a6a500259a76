# Mails a pull request to a list on /submit, and brings the list's review back to it.
name: Mailing list

on:
  pull_request:
    types: [opened, reopened, synchronize, edited, ready_for_review]
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  schedule:
    - cron: '7,22,37,52 * * * *'
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write

jobs:
  patches:
    if: >-
      !github.event.comment ||
      ((github.event.issue.pull_request || github.event.pull_request) &&
      (contains(github.event.comment.body, '/submit') || contains(github.event.comment.body, '/preview') ||
      contains(github.event.comment.body, '/reply') || contains(github.event.comment.body, '/strike')))
    runs-on: ubuntu-latest
    concurrency:
      group: patchpost-${{ github.event.pull_request.number || github.event.issue.number || 'all' }}
      queue: max
    steps:
      - uses: OWNER/patchpost@v1
        with:
          send: on-command
          smtp-url: ${{ secrets.SMTP_URL }}
          from: Project Bot <bot@example.org>
          to: devel@lists.example.org
          archive-url: https://lists.example.org/devel/
          replies: true
          close-when-applied: true
