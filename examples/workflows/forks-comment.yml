# The second of two workflows for pull requests from forks. It writes the comment, and runs none of the fork's code.
name: Comment
on:
  workflow_run:
    workflows: [Tests]
    types: [completed]

permissions:
  actions: read
  contents: read
  pull-requests: write

jobs:
  comment:
    # A run that was cancelled, or that awaits approval, has no result file.
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      !contains(fromJSON('["cancelled", "action_required"]'), github.event.workflow_run.conclusion)
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: sparkgate-*
          path: ${{ runner.temp }}/results
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - uses: OWNER/sparkgate@v1
        with:
          mode: report
          results: ${{ runner.temp }}/results/**/*.json
