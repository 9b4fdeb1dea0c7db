# Rebuilds the corpus when a source, dictionary or query changes, and redoes only the files whose content changed.
corpus:
  image: node:22
  rules:
    - changes: ["corpus/**/*", "**/*.{xml,dic,wfq,json}", "Makefile", ".gitlab-ci.yml"]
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
