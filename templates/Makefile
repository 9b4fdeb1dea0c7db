# `make` tags, indexes and runs the saved queries; `make help` lists the other targets.
CORPUS = corpus
# DICT = corpus/woerter.dic
.DEFAULT_GOAL := queries

include node_modules/wf-corpus/Makefile

# Installs wf-corpus, and again when another version is named. Make then starts anew, but only once.
ifndef MAKE_RESTARTS
node_modules/wf-corpus/Makefile: package.json $(wildcard package-lock.json)
	npm install --allow-git=root --allow-remote=root --no-audit --no-fund --loglevel=error >&2
	@touch -c $@
endif
