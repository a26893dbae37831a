EXTENSION := editors/vscode
VERSION ?= $(shell sed -n 's/^  "version": "\(.*\)",$$/\1/p' $(EXTENSION)/package.json)
CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/curvels

GO_FLAGS := -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
LINTER_VERSION := 2.15.0
LINTER := $(CACHE)/bin/golangci-lint

.PHONY: build test lint bench

build:
	CGO_ENABLED=0 go build $(GO_FLAGS) -o bin/ ./cmd/curvels

test:
	CGO_ENABLED=0 go test ./...

lint:
	@$(LINTER) version 2>/dev/null | grep -qF ' $(LINTER_VERSION) ' || \
		GOBIN=$(CACHE)/bin go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(LINTER_VERSION)
	$(LINTER) run

bench: build
	go test -run '^$$' -bench . ./...
	go run ./engine/internal/compare bin/curvels
