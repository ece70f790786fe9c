# Goes in .github/workflows/. The repository has the suite among its npm dependencies, a baseline.yaml, and a zc.yaml
# whose device has  image: "{env.FIRMWARE_IMAGE}".
name: conformance
on:
  schedule:
    - cron: "0 19 * * *"
  workflow_dispatch:
env:
  FIRMWARE_IMAGE: registry.example.com/zc-firmware:nightly
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # The merge gives the verdict; a shard is only red for bad usage.
      - run: >-
          npx cbtc-conformance run --profile zc.yaml --shard ${{ matrix.shard }}/3 --parallel 8
          --out shard --no-allure-page || [ $? -ne 2 ]
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard
  explore:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx cbtc-conformance explore --profile zc.yaml --seed ${{ github.run_number }} --for 4h
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: exploration
          path: exploration
  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - uses: actions/cache/restore@v4
        with:
          path: history.json
          key: conformance-history-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: conformance-history-
      - run: npx cbtc-conformance merge shards/* --out reports --baseline baseline.yaml --history history.json
      # Red nights belong in the history too.
      - uses: actions/cache/save@v4
        if: ${{ !cancelled() }}
        with:
          path: history.json
          key: conformance-history-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: reports
