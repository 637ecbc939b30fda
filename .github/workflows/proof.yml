# The whole Rocq proof, on each pull request and before Pages deploys. It is skipped if it has passed
# already with the same theories, kernel and store.
name: Proof

on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    # Debian 12 has the Rocq that the proof is developed with.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v7
      # The marker is saved only if the job succeeds.
      - id: passed
        uses: actions/cache@v5
        with:
          path: .cache/proof-passed
          key: proof-${{ hashFiles('generator/rocq/**', 'generator/engine/kernel/**', 'content/store/*.txt', 'test/rocq/**', '.github/workflows/proof.yml') }}
      - if: steps.passed.outputs.cache-hit != 'true'
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends coq
          npm run verify
          npm test -- --mode rocq
          touch .cache/proof-passed
