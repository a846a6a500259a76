# Does nothing but start forks-comment.yml, which may write where this workflow may not.
name: Pull request

on:
  pull_request:
    types: [opened, reopened, synchronize, edited, ready_for_review]

permissions: {}

jobs:
  trigger:
    runs-on: ubuntu-latest
    steps:
      - run: 'true'
