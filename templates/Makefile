# `make` tags, indexes and runs the saved queries; `make help` lists the other targets.
CORPUS = corpus
# DICT = corpus/woerter.dic
.DEFAULT_GOAL := queries

include node_modules/wf-corpus/Makefile

node_modules/wf-corpus/Makefile:
	npm install --no-audit --no-fund --loglevel=error >&2
