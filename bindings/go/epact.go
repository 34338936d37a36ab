// Package epact converts, adds, formats and parses dates in the world's calendars. It calls the
// Epact C library, which it finds with pkg-config.
//
// Every calendar meets every other at a [Day]. A [Calendar], [Zone], [Format] or other handle is an
// immutable value that goroutines may copy and share. There is nothing to close: the garbage
// collector frees its C memory after the last copy is gone.
//
// Each call crosses into C, so convert many days with the slice methods, such as [Calendar.Dates].
package epact

// #cgo pkg-config: epact
// #include <epact.h>
import "C"

import (
	"runtime"
	"strings"
	"unsafe"
)

// Version is that of the C library that is loaded, such as "1.1.0".
func Version() string {
	return C.GoString(C.epact_version())
}

// An owner frees a C handle when it is collected. The collector cannot see that C is using the
// handle, so every method that passes one keeps its receiver alive until it returns.
type owner struct{ free func() }

func own(free func()) *owner {
	o := &owner{free}
	runtime.SetFinalizer(o, func(o *owner) { o.free() })
	return o
}

// cName gives a NUL-terminated copy of a name. C would stop reading at a NUL inside it.
func cName(name string) (*C.char, error) {
	if offset := strings.IndexByte(name, 0); offset >= 0 {
		return nil, &Error{Status: ErrSyntax, Offset: offset, Message: "a name cannot hold a NUL"}
	}
	text, _ := cText(name)
	return text, nil
}

// cText gives text to parse as a pointer, which is never nil, and a length.
func cText(text string) (*C.char, C.size_t) {
	return (*C.char)(unsafe.Pointer(&append([]byte(text), 0)[0])), C.size_t(len(text))
}

// first gives C the start of a slice whose elements are laid out as T is.
func first[T, E any](slice []E) *T {
	if len(slice) == 0 {
		return nil
	}
	return (*T)(unsafe.Pointer(&slice[0]))
}

// list calls a function that ends with (out, capacity, count), and again if it needs more room.
func list[T any](fill func(*T, C.size_t, *C.size_t) C.epact_status) ([]T, C.epact_status) {
	var count C.size_t
	items := make([]T, 64)
	status := fill(&items[0], C.size_t(len(items)), &count)
	if Status(status) == ErrBufferTooSmall {
		// The length of text leaves out its NUL.
		items = make([]T, count+1)
		status = fill(&items[0], count+1, &count)
	}
	if status != C.EPACT_OK {
		return nil, status
	}
	return items[:count], status
}

// text is list for a function that ends with (buffer, capacity, length).
func text(fill func(*C.char, C.size_t, *C.size_t) C.epact_status) (string, C.epact_status) {
	chars, status := list(fill)
	return C.GoStringN(first[C.char](chars), C.int(len(chars))), status
}

// written is text with the status as an error.
func written(fill func(*C.char, C.size_t, *C.size_t) C.epact_status) (string, error) {
	result, status := text(fill)
	return result, check(status)
}

func mapped[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func goStrings(names []*C.char) []string {
	return mapped(names, func(name *C.char) string { return C.GoString(name) })
}

func goDays(days []C.int64_t) []Day {
	return mapped(days, func(day C.int64_t) Day { return Day(day) })
}

func flag(set bool) C.int32_t {
	if set {
		return 1
	}
	return 0
}
