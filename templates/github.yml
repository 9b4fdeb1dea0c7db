# Rebuilds the corpus when a source, correction, dictionary or query changes, and redoes only what changed.
name: Corpus
on:
  push:
    paths: ["corpus/**", "vendor/**", "**.xml", "**.dic", "**.wfq", "**.json", "**.tsv", "**.csv", "Makefile", ".github/workflows/corpus.yml"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  corpus:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - uses: actions/cache@v6
        with:
          path: build/corpus
          key: corpus-${{ github.sha }}
          restore-keys: corpus-
      - run: make -j4 queries OUT=build/corpus
      - uses: actions/upload-artifact@v7
        with:
          name: corpus
          path: |
            build/corpus/**/*-tagged.xml
            build/corpus/results/
