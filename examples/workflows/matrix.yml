# Legs measure, and one job reports: one comment, one verdict and one write to history.
name: Tests
on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v7
      - run: npm ci && npx jest --json --outputFile=jest.json --shard=${{ matrix.shard }}/3
      - uses: OWNER/sparkgate@v1
        id: sparkgate
        if: ${{ !cancelled() }}
        with:
          mode: measure
          # One suite makes the legs shards, which add up. Without it, each leg is a section.
          suite: unit
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: sparkgate-${{ strategy.job-index }}-${{ github.run_attempt }}
          path: ${{ steps.sparkgate.outputs.result-file }}

  gate:
    needs: test
    # A skipped job satisfies a required check, so this one always runs.
    if: always()
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7 # for the config, and the source files that reports name
      - uses: actions/download-artifact@v8
        with:
          pattern: sparkgate-*
          path: ${{ runner.temp }}/results
      - uses: OWNER/sparkgate@v1
        with:
          mode: report
          results: ${{ runner.temp }}/results/**/*.json
          # A leg that died left no file, so the sums of this run must not become a baseline.
          record: ${{ needs.test.result == 'success' && 'auto' || 'false' }}
      - if: needs.test.result != 'success'
        run: exit 1
