//go:build !cgo

package epact

// Without cgo the rest of the package is left out, and the compiler would only call its names
// undefined. This line cannot compile, so that the error gives the reason.
var _ int = "epact needs cgo: install a C compiler and set CGO_ENABLED=1"
