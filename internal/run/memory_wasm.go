package run

const maxMemory = 1.5e9
