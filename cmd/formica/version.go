package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// commit is set by the Makefile. A plain go build records it in the build information instead.
var commit string

func version() string {
	name := commit
	if info, ok := debug.ReadBuildInfo(); ok && name == "" {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				name = fmt.Sprintf("%.12s", setting.Value)
			}
		}
	}
	if name == "" {
		name = "unknown"
	}
	return fmt.Sprintf("commit %s, %s, %s/%s", name, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the commit that this binary was built from",
		Args:  needs(0, 0, "no arguments"),
		Run:   func(cmd *cobra.Command, _ []string) { fmt.Fprintln(cmd.OutOrStdout(), "formica", version()) },
	}
}
