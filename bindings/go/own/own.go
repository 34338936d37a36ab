// Package own converts days to and from each calendar's own struct, which has the fields that its
// tradition uses: a Chinese date has a cycle, and Hebrew months count from Nisan. Variants of a
// calendar share a struct. For code that takes any calendar, see [epact.Calendar].
package own

// #cgo pkg-config: epact
// #include <epact.h>
import "C"

import "epact"

func check(code C.epact_status) error {
	if code == C.EPACT_OK {
		return nil
	}
	status := epact.Status(code)
	return &epact.Error{Status: status, Message: status.Error()}
}
