package param

// colony holds the rows of the colonies that build whole tours.
var colony = []Param{
	{Name: "ants", Label: "Ants", Symbol: "m", Kind: Whole, Group: Main, Min: 1, Max: 100000, Default: "10",
		Help: "How many ants build a tour in each iteration."},
	{Name: "alpha", Label: "Trail weight", Symbol: "α", Kind: Number, Group: Main, Max: 10, Default: "1", Live: true,
		Help: "How strongly ants prefer edges with more pheromone."},
	{Name: "beta", Label: "Closeness weight", Symbol: "β", Kind: Number, Group: Main, Max: 20, Default: "2", Live: true,
		Help: "How strongly ants prefer near cities."},
	{Name: "q0", Label: "Greed", Symbol: "q₀", Kind: Number, Group: Main, Max: 1, Default: "0.9", Live: true,
		Help: "How often an ant takes the best-looking edge instead of drawing lots."},
	{Name: "evaporation", Label: "Evaporation", Symbol: "ρ", Kind: Number, Group: Main, Max: 1, Default: "0.1", Live: true,
		Help: "The share of a trail that is lost when the colony updates it after an iteration."},
}
