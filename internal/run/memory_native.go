//go:build !wasm

package run

const maxMemory = 8e9
