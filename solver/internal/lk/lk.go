// Package lk is the variable-depth search of Lin and Kernighan (1973), "An
// Effective Heuristic Algorithm for the Traveling-Salesman Problem".
//
// Each step of a chain is a sequential 3-opt move, as in Helsgaun (2000), "An
// Effective Implementation of the Lin-Kernighan Traveling Salesman Heuristic",
// who uses larger ones. The search looks only around the nodes in a queue, which
// does the job of don't-look bits. [Search.Kick] makes it Chained Lin-Kernighan.
//
// A chain cuts the edge t1–t2 and then rearranges the path from t2 to t1. It
// moves no node until it closes with a gain: it lists the reversals that it
// would make, and works out through them where a node would stand.
package lk

import "formica/solver/internal/tour"

const none = tour.None

// A Search shortens one tour. After each improvement, its Exchange holds the edges that changed.
type Search struct {
	tour.Exchange
	Depth int // the most steps in a greedy chain

	queue  []int32
	head   int
	queued []uint8 // for each node, a bit for each of its edges to try

	greedy bool // each edge gets a greedy chain
	tree   tree // and a long one a best-first search

	newEdgesOnly bool

	chain     []int32 // t1, t2, ...: the path that alternates between cut and added edges
	cutCosts  []int64 // of the cut edges, which count as fixed until the chain ends
	reversals []reversal
	origin    int32 // the position of t2
	direction int32 // in which the path from t2 runs through the order
}

const (
	// FullDepth is the usual limit on the steps of a chain.
	FullDepth = 30
	// MinNodes is the smallest tour that can be searched. A smaller one has no alternative.
	MinNodes = 4
)

const (
	bothEdges = 0b11
	// hopeless is below any gain, and above that of a chain that cuts a fixed edge.
	hopeless = tour.Fixed / 2
)

// New returns a search of t with chains of up to depth steps. The tour needs
// its candidate lists before the search starts.
func New(t *tour.Tour, depth int) *Search {
	return &Search{Exchange: tour.Exchange{Tour: t}, Depth: depth, queued: make([]uint8, t.Size)}
}

// A Strategy says how chains are chosen. Strategies combine with |.
type Strategy int

const (
	// Greedy follows one chain from each edge, always by the step that keeps most gain open.
	Greedy Strategy = 1 << iota
	// BestFirst grows a tree of chains from each long edge. It is worth its cost only on a good tour.
	BestFirst
	// NewEdgesOnly follows an improvement by chains from its new edges, and not from the edges beside them too.
	NewEdgesOnly
)

// Start queues every node.
func (s *Search) Start(strategy Strategy) {
	s.greedy, s.newEdgesOnly, s.tree.until = strategy&Greedy != 0, strategy&NewEdgesOnly != 0, 0
	if strategy&BestFirst != 0 {
		s.allowTrees()
	}
	for _, node := range s.Order {
		s.enqueue(node, bothEdges)
	}
}

// Done reports that the queue is empty: no chain that the search tries can shorten the tour.
func (s *Search) Done() bool { return s.head == len(s.queue) }

// Improve takes the next node from the queue, and reports whether a chain from it shortened the tour.
func (s *Search) Improve() bool {
	if !s.applyChain() {
		return false
	}
	if s.Keep(); s.newEdgesOnly {
		s.enqueueAdded()
		return true
	}
	for _, end := range s.Ends {
		s.enqueue(end.Node, bothEdges)
	}
	return true
}

// applyChain takes the next node from the queue, and applies the first chain from it that closes with a gain.
func (s *Search) applyChain() bool {
	t1 := s.queue[s.head]
	slots := s.queued[t1]
	s.queued[t1] = 0
	if s.head++; s.Done() {
		s.queue, s.head = s.queue[:0], 0
	}
	s.Work++
	for slot, t2 := range s.Edges[t1].To {
		cost := s.Edges[t1].Cost[slot]
		if slots>>slot&1 == 0 || cost == tour.Fixed {
			continue
		}
		if s.greedy && s.greedyChain(t1, t2) || s.Work < s.tree.until && s.bestFirstChain(t1, t2, cost) {
			s.Alternate(s.chain)
			s.Commit()
			return true
		}
	}
	return false
}

// greedyChain reports whether the greedy chain that begins by cutting t1–t2 closes with a gain.
func (s *Search) greedyChain(t1, t2 int32) (closed bool) {
	step := s.beginChain(t1, t2)
	for depth := 0; depth < s.Depth && !closed; depth++ {
		if closed = s.nextStep(t1, &step, nil); step.t3 == none {
			break
		}
		s.takeStep(&step)
	}
	s.restoreCosts(0)
	return closed
}

func (s *Search) enqueue(node int32, slots uint8) {
	if s.queued[node] == 0 {
		s.queue = append(s.queue, node)
	}
	s.queued[node] |= slots
}

func (s *Search) clearQueue() {
	for _, node := range s.queue[s.head:] {
		s.queued[node] = 0
	}
	s.queue, s.head = s.queue[:0], 0
}
