# Rebuilds the corpus when a source, correction, dictionary or query changes, and redoes only what changed.
name: Corpus
on:
  push:
    paths:
      [
        "corpus/**",
        "vendor/**",
        "**.xml",
        "**.dic",
        "**.wfq",
        "**.json",
        "**.tsv",
        "**.csv",
        "Makefile",
        ".github/workflows/corpus.yml",
      ]
  workflow_dispatch:
permissions:
  contents: read
env:
  # "true" publishes the search site on GitHub Pages. That makes the whole text public, with its notes and deletions,
  # and the dictionaries and subgraphs too. First choose GitHub Actions as the source under Settings, Pages.
  PUBLISH: "false"
jobs:
  corpus:
    runs-on: ubuntu-latest
    outputs:
      site: ${{ steps.site.outcome }}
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
      - id: site
        if: env.PUBLISH == 'true' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
        run: make site OUT=build/corpus
      - if: steps.site.outcome == 'success'
        uses: actions/upload-pages-artifact@v5
        with:
          path: build/corpus/site
      - uses: actions/upload-artifact@v7
        with:
          name: corpus
          path: |
            build/corpus/**/*-tagged.xml
            build/corpus/results/
  publish:
    needs: corpus
    if: needs.corpus.outputs.site == 'success'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
