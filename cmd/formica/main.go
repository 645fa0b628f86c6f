// Formica solves travelling salesman problems with ant colonies, and serves the playground.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// processStart is where --time counts from.
var processStart = time.Now()

func main() {
	ctx, restore := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, restore) // a second Ctrl-C ends the process at once
	os.Exit(execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
