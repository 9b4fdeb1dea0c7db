# The pipeline: x.xml -> x-norm.xml -> x-tagged.xml -> index -> hits. For GNU Make 3.81 and later.
# `make help` lists the targets; docs/pipeline.md explains them and the variables.

CORPUS ?= corpus
GLOB ?= **/*.xml
TAGGER ?= auto
MAX ?= 25
FORMAT ?= kwic
PORT ?= 8080
SILENT ?= @

.DEFAULT_GOAL := $(or $(.DEFAULT_GOAL),tools)
.PHONY: tools tagged summary index query queries freq export serve site corrections check info touch clean help FORCE
.SUFFIXES:

ifndef WF_HOME
WF_HOME := $(dir $(lastword $(MAKEFILE_LIST)))
-include $(WF_HOME)checkout.mk
endif

# Settings reach the steps in the environment, so no shell reads them. What was typed on the command line is not
# expanded by Make either, except for $(CORPUS) in another path.
as_typed = $(if $(filter file override,$(origin $1)),$($1),$(value $1))
as_path = $(subst $$(CORPUS),$(WF_CORPUS),$(call as_typed,$1))
quoted = '$(subst ','\'',$1)'
unexport CORPUS GLOB OUT DICT PROFILE CORRECTIONS QUERIES Q
export WF_HOME SILENT RUNNER
ifndef BATCHES
export WF_CORPUS = $(call as_typed,CORPUS)
export WF_GLOB = $(call as_typed,GLOB)
export WF_OUT = $(call as_path,OUT)
export WF_DICT = $(call as_path,DICT)
export WF_PROFILE = $(call as_path,PROFILE)
export WF_CORRECTIONS = $(call as_path,CORRECTIONS)
export WF_QUERIES = $(call as_path,QUERIES)
export WF_Q = $(call as_typed,Q)
export WF_TAGGER = $(TAGGER)
export WF_GOALS = $(or $(MAKECMDGOALS),$(.DEFAULT_GOAL))
export TREETAGGER_HOME TREETAGGER_PAR
ifeq ($(filter query,$(MAKECMDGOALS))$(if $(WF_Q),given),query)
$(error Give a query, as in: make query Q='[ADJA] Sprache')
endif
endif

STEP = sh "$${WF_HOME}build/lib/steps/start.cjs"
SYNTAX_FLAG = $(if $(SYNTAX),--syntax=$(call quoted,$(SYNTAX)))

tools: ## Install the dependencies and build the tools into build/bin/ (the default)

# One file. Staleness goes by content and settings, which file times cannot tell, so the steps have the last word
# and leave a current file alone. The second rule finds the source of a file in OUT.
.PRECIOUS: %-norm.xml %-tagged.xml
%-norm.xml: %.xml FORCE | tools
	$(SILENT)$(STEP) normalize $(call quoted,$@)
%-norm.xml: FORCE | tools
	$(SILENT)$(STEP) normalize $(call quoted,$@)
%-tagged.xml: %-norm.xml FORCE | tools
	$(SILENT)$(STEP) tag $(call quoted,$@)
# This version cannot follow the chain through a name with spaces.
ifeq ($(MAKE_VERSION),3.81)
%-tagged.xml: FORCE | tools
	$(SILENT)$(STEP) normalize $(call quoted,$@) && $(STEP) tag $(call quoted,$@)
endif

# All files. `plan` names a batch of stale files for each job, and a second Make runs them; a lone batch it
# runs itself. The test is for `make -n` before the tools are built.
tagged: tools ## Normalize and tag the sources that are stale
	+$(SILENT)test -d "$${WF_HOME}build/lib" || exit 0; batches=$$($(STEP) plan) || exit; \
	test -z "$$batches" || $(MAKE) --no-print-directory -f "$${WF_HOME}Makefile" summary BATCHES="$$batches"

# A batch that fails does not stop the others: `summary` fails the run if any file is still stale.
batch-%: FORCE
	$(SILENT)$(RUNNER) $(STEP) batch $@ || true
summary: $(BATCHES)
	$(SILENT)$(STEP) summary $<

index: tagged ## Also update the index, the corpus dictionary and the list of unknown words
	$(SILENT)$(STEP) index

query: index ## Also print the hits of Q, at most MAX, in FORMAT
	$(SILENT)$(STEP) on-index wf --query="$$WF_Q" $(SYNTAX_FLAG) --max=$(call quoted,$(MAX)) --format=$(call quoted,$(FORMAT)) $(ARGS)

queries: index ## Also run each stale QUERIES/x.wfq into OUT/results/x.tsv
	$(SILENT)$(STEP) queries

freq: index ## Also print a frequency list: of the hits of Q, or of all words
	$(SILENT)$(STEP) on-index wf-corpus freq $(if $(WF_Q),--query="$$WF_Q" $(SYNTAX_FLAG)) --max=$(call quoted,$(MAX)) $(ARGS)

export: index ## Also print the corpus with FORMAT=vrt (the default) or conllu
	$(SILENT)$(STEP) on-index wf-corpus export --format=$(call quoted,$(patsubst kwic,vrt,$(FORMAT))) $(ARGS)

serve: index ## Also serve the search page on PORT
	$(SILENT)$(STEP) on-index wf_server --port=$(call quoted,$(PORT)) $(ARGS)

site: index ## Also write the search page as a site that needs no server, into OUT/site
	$(SILENT)$(STEP) on-index wf-corpus site $(ARGS)

corrections: tools ## Print the hand edits in tagged files as a table for CORRECTIONS
	$(SILENT)$(STEP) corrections

check: tools ## Report markup that the profile may misread, with the rules that would mend it
	$(SILENT)$(STEP) check

info: tools ## Show the settings, the tagger, the files and what is stale
	$(SILENT)$(STEP) info

touch: tools ## Mark the existing outputs as current
	$(SILENT)$(STEP) touch

clean: tools ## Remove what the pipeline wrote, and nothing else
	$(SILENT)$(STEP) clean

help: ## List the targets
	@cat "$${WF_HOME}Makefile" $(CHECKOUT_RULES) | awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-13s%s\n", $$1, $$2 }'
	@echo 'Variables: CORPUS GLOB OUT TAGGER TREETAGGER_HOME TREETAGGER_PAR DICT PROFILE CORRECTIONS QUERIES Q SYNTAX MAX FORMAT ARGS PORT RUNNER SILENT'
