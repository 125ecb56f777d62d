name: CI
on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: bash .ci/run

  # The tests need a POSIX shell and file modes, so elsewhere the bundles read the examples.
  bundles:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm run demo
      - uses: ./
        with:
          config: examples/sparkgate.yml
          fail-on: never
          history-dir: ${{ runner.temp }}/history
          record: 'true'
          comment: never

  coverage:
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      # The end-to-end tests run the bundles, which Jest's coverage does not see.
      - run: npm test -- --coverage --testPathIgnorePatterns e2e
      - uses: ./
