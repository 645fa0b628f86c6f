version: "2"
run:
  timeout: 15m
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - intrange
    - nilerr
    - revive
    - unconvert
    - usestdlibvars
  settings:
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
  exclusions:
    rules:
      # float64(x*y) is not needless: it forbids fused multiply-add, which would change tours between processors.
      - linters: [unconvert]
        source: "float(32|64)\\("
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
