package param

// focused holds the rows that only the focused colony takes.
var focused = []Param{}
