# The first of two workflows for pull requests from forks. It is the gate.
name: Tests
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: write
  pull-requests: read # the accept label

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: npm ci && npm test -- --coverage
      - uses: OWNER/sparkgate@v1
        id: sparkgate
        if: ${{ !cancelled() }}
        with:
          comment: never
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: sparkgate-${{ github.run_attempt }}
          path: ${{ steps.sparkgate.outputs.result-file }}
