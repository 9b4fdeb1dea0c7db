# Rules for a checkout of wf-corpus. The installed package comes built, and has no use for them.

PREFIX ?= /usr/local
DATA ?= $(WF_HOME)../shared/data
CHECKOUT_RULES := $(WF_HOME)checkout.mk
IN_CHECKOUT = $(SILENT)cd $(WF_HOME) &&
TSX = $(WF_HOME)node_modules/.bin/tsx

.PHONY: test bench install model evaluate

$(WF_HOME)node_modules/.package-lock.json: $(WF_HOME)package-lock.json
	@node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)' || \
	{ echo 'wf-corpus needs Node.js 20.19 or later' >&2; exit 1; }
	@echo 'Installing the dependencies' >&2
	$(IN_CHECKOUT) npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error >&2

$(WF_HOME)build/lib/digest: $(WF_HOME)node_modules/.package-lock.json $(WF_HOME)package.json \
		$(shell find $(WF_HOME)src $(WF_HOME)scripts) $(wildcard $(WF_HOME)model/*.bin)
	@echo 'Building the tools' >&2
	$(SILENT)$(TSX) $(WF_HOME)scripts/bundle.ts >&2

# WiTTFind's build leaves its tools in the current folder, and its manual calls them as ./wf.
LINKS := $(addprefix $(WF_HOME),wf wf_client wf_display wf_server)
$(LINKS): | $(WF_HOME)build/lib/digest
	$(SILENT)ln -sf build/bin/$(@F) $@ 2>/dev/null || true

tools: $(WF_HOME)build/lib/digest $(LINKS)

test: tools ## Run the tests
	$(IN_CHECKOUT) node_modules/.bin/ava $(ARGS)

bench: tools ## Measure speed, beside TreeTagger and CQP where TREETAGGER_HOME and CWB_HOME are set
	$(SILENT)$(TSX) $(WF_HOME)test/bench/run.ts $(call quoted,$(DATA)) $(ARGS)

install: tools ## Install the package and its commands under PREFIX
	$(SILENT)packed=$$(mktemp -d) && trap 'rm -rf "$$packed"' EXIT && \
	npm pack $(WF_HOME) --pack-destination "$$packed" --loglevel=error >/dev/null && \
	npm install --global --prefix $(call quoted,$(DESTDIR)$(PREFIX)) --no-audit --no-fund --loglevel=error "$$packed"/*.tgz >&2

model: tools ## Train the built-in tagger on DATA
	$(SILENT)$(TSX) $(WF_HOME)scripts/train/model.ts $(call quoted,$(DATA))

evaluate: tools ## Score the built-in tagger on DATA/eval and DATA/historical
	$(SILENT)$(TSX) $(WF_HOME)scripts/train/evaluate.ts $(call quoted,$(DATA))
	$(SILENT)$(TSX) $(WF_HOME)scripts/train/particle-verbs.ts $(call quoted,$(DATA))
