# Rebuilds the corpus when a source, correction, dictionary or query changes, and redoes only what changed.
corpus:
  image: node:22
  rules:
    - changes: ["corpus/**/*", "vendor/*", "**/*.{xml,dic,wfq,json,tsv,csv}", "Makefile", ".gitlab-ci.yml"]
  cache:
    key: corpus
    paths:
      - build/corpus
  script:
    - make -j4 queries OUT=build/corpus
  artifacts:
    paths:
      - build/corpus/**/*-tagged.xml
      - build/corpus/results/
