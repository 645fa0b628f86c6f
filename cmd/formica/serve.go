package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"formica/internal/site"
)

var errNoSite = errors.New("this binary was built without the playground: run `make build` in Formica's source folder and use bin/formica, " +
	"or put the dist/site folder that it writes on any web server")

func serveCommand() *cobra.Command {
	var addr string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the playground",
		Long:  "Serve the playground until Ctrl-C. If the default port is taken, a free one is used.",
		Args:  needs(0, 0, "no arguments"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if _, _, err := net.SplitHostPort(addr); err != nil {
				return usagef("--addr must be HOST:PORT, such as 127.0.0.1:8080, not %q", addr)
			}
			files := site.Files()
			if files == nil {
				return errNoSite
			}
			listener, err := net.Listen("tcp", addr)
			if err != nil && !cmd.Flags().Changed("addr") {
				listener, err = net.Listen("tcp", "127.0.0.1:0")
			}
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Formica is at http://%s/\n", listener.Addr())
			server := &http.Server{Handler: site.Handler(files), ReadHeaderTimeout: 10 * time.Second}
			context.AfterFunc(cmd.Context(), func() { _ = server.Close() })
			if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
				return err
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&addr, "addr", "127.0.0.1:8080", "listen on `HOST:PORT`")
	return cmd
}
