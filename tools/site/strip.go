package main

import (
	"bytes"
	"encoding/binary"
)

// The layout of Go's function table, from runtime.pcHeader and runtime._func.
const (
	// tableMagic changes with the layout, so a later toolchain's table is simply left as it is.
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// Offsets in the header.
	atFunctionCount, atNames, atUnits, atPCTables, atFunctions = 8, 32, 40, 56, 64
	// Offsets in a function's record.
	atName, atStackSizes, atFiles, atPCDataCount, atUnit, atFuncDataCount, atPCData = 4, 16, 20, 28, 32, 43, 44

	// These two pcdata serve preemption by signal, which WebAssembly lacks, and a printed traceback.
	unsafePoints, argumentLivenessIndex = 0, 3
	// These two funcdata only describe arguments for a printed traceback.
	argumentInfo, argumentLiveness = 5, 6
)

// stripTracebacks blanks what only a printed traceback needs, and the linker's -s
// and -w leave in a module's initial memory: names, line numbers and argument
// layouts. They are a tenth of the download. A panic still gives its message.
func stripTracebacks(memory []byte) {
	at := bytes.Index(memory, []byte(tableMagic))
	if at < 0 {
		return
	}
	table := memory[at:]
	word := func(b []byte, at int) int { return int(binary.LittleEndian.Uint32(b[at:])) }
	pcTables := table[word(table, atPCTables):word(table, atFunctions)]
	functions := table[word(table, atFunctions):]
	names := table[word(table, atNames):word(table, atUnits)]
	for name := range bytes.SplitSeq(names, []byte{0}) {
		if !bytes.HasPrefix(name, []byte("runtime.")) { // the runtime knows its own functions by name
			clear(name)
		}
	}

	needed := make([]byte, len(pcTables))
	keep := func(offset int) {
		if offset != 0 {
			copy(needed[offset:], pcTables[offset:offset+pcTableSize(pcTables[offset:])])
		}
	}
	for i := range word(table, atFunctionCount) {
		f := functions[word(functions, 8*i+4):]
		if names[word(f, atName)] == 0 {
			clear(f[atName:][:4])
		}
		keep(word(f, atStackSizes))
		clear(f[atFiles:][:8]) // and the lines
		clear(f[atUnit:][:8])  // and the first line
		pcData := word(f, atPCDataCount)
		for k := range pcData {
			if k != unsafePoints && k != argumentLivenessIndex {
				keep(word(f, atPCData+4*k))
			} else {
				clear(f[atPCData+4*k:][:4])
			}
		}
		for k := argumentInfo; k <= argumentLiveness && k < int(f[atFuncDataCount]); k++ {
			binary.LittleEndian.PutUint32(f[atPCData+4*(pcData+k):], ^uint32(0)) // none
		}
	}
	copy(pcTables, needed)
	clear(table[word(table, atUnits):word(table, atPCTables)]) // and the file names
}

// pcTableSize measures a run of pairs of varints, which ends at a zero that begins any pair but the first.
func pcTableSize(table []byte) int {
	c := cursor{rest: table}
	for first := true; first || c.rest[0] != 0; first = false {
		c.number()
		c.number()
	}
	return len(table) - len(c.rest) + 1
}
