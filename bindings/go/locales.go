package epact

// #include <epact.h>
// #include <stdlib.h>
import "C"

import (
	"runtime"
	"unsafe"
)

// CalendarForLocale opens the calendar that a locale prefers, with its region's week rule.
func CalendarForLocale(locale string) (Calendar, error) {
	var handle *C.epact_calendar
	err := named(locale, func(locale *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_calendar_for_locale(locale, &handle, failure)
	})
	return newCalendar(handle), err
}

// CalendarForTerritory likewise opens the calendar that a territory, such as "IR", prefers.
func CalendarForTerritory(territory string) (Calendar, error) {
	var handle *C.epact_calendar
	err := named(territory, func(territory *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_calendar_for_territory(territory, &handle, failure)
	})
	return newCalendar(handle), err
}

// TerritoryCalendars lists the ids of the calendars used in a territory, such as "IR", from the
// most preferred.
func TerritoryCalendars(territory string) ([]string, error) {
	code, err := cName(territory)
	if err != nil {
		return nil, err
	}
	ids, status := list(func(out **C.char, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_territory_calendars(code, out, capacity, count)
	})
	return goStrings(ids), check(status)
}

// localized is named for a locale, which C takes as NULL for English.
func localized(locale string, call func(*C.char, *C.epact_error) C.epact_status) error {
	if locale != "" {
		return named(locale, call)
	}
	return explained(func(failure *C.epact_error) C.epact_status { return call(nil, failure) })
}

// Language holds the names that one calendar's months, weekdays and so on have in one language.
type Language struct {
	handle *C.epact_language
	owner  *owner
}

// OwnNames are your own names of one kind, in order from the lowest number. They also serve for
// the widths and contexts that you leave out.
type OwnNames struct {
	Kind    NameKind
	Width   Width
	Context NameContext
	Names   []string
}

// NewLanguage fetches a locale's names for a calendar, and puts your own in their place. The empty
// locale means English.
func NewLanguage(c Calendar, locale string, replacements ...OwnNames) (Language, error) {
	defer runtime.KeepAlive(c.owner)
	// Memory that is passed to C must not point to Go's, so the names are copied to C's.
	var copies []unsafe.Pointer
	defer func() {
		for _, memory := range copies {
			C.free(memory)
		}
	}()
	lists := make([]C.epact_name_list, len(replacements))
	for i, replacement := range replacements {
		count := len(replacement.Names)
		array := (**C.char)(C.malloc(C.size_t(count) * C.size_t(unsafe.Sizeof(uintptr(0)))))
		copies = append(copies, unsafe.Pointer(array))
		for j, name := range replacement.Names {
			if _, err := cName(name); err != nil {
				return Language{}, err
			}
			text := C.CString(name)
			copies = append(copies, unsafe.Pointer(text))
			// Stored as an integer, or the collector would read what the new memory held before.
			unsafe.Slice((*uintptr)(unsafe.Pointer(array)), count)[j] = uintptr(unsafe.Pointer(text))
		}
		lists[i] = C.epact_name_list{
			names:   array,
			count:   C.size_t(count),
			kind:    C.epact_name_kind(replacement.Kind),
			width:   C.epact_width(replacement.Width),
			context: C.epact_name_context(replacement.Context),
		}
	}

	var handle *C.epact_language
	start, count := first[C.epact_name_list](lists), C.size_t(len(lists))
	err := localized(locale, func(locale *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_language_new(c.handle, locale, start, count, &handle, failure)
	})
	return Language{handle, own(func() { C.epact_language_free(handle) })}, err
}

// Name looks up a name, such as that of month 8.
func (l Language) Name(kind NameKind, number int32, width Width, context NameContext) (string, error) {
	defer runtime.KeepAlive(l.owner)
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_language_name(l.handle, C.epact_name_kind(kind), C.int32_t(number),
			C.epact_width(width), C.epact_name_context(context), buffer, capacity, length)
	})
}

// OrdinalSuffix gives the English suffix of an ordinal number: "st" for 21.
func OrdinalSuffix(number int64) string {
	return C.GoString(C.epact_ordinal_suffix(C.int64_t(number)))
}
