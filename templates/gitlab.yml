# Rebuilds the corpus when a source, correction, dictionary or query changes, and redoes only what changed.
variables:
  # "true" publishes the search site on GitLab Pages. That makes the whole text public, with its notes and deletions,
  # and the dictionaries and subgraphs too.
  PUBLISH: "false"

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

pages:
  extends: corpus
  stage: deploy
  rules:
    - if: $PUBLISH == "true" && $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - make -j4 site OUT=build/corpus
    - rm -rf public && cp -R build/corpus/site public
  artifacts:
    paths:
      - public
