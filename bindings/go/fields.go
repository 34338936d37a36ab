package epact

// #include <epact.h>
import "C"

import "runtime"

// FieldNames lists the names of the calendar's own fields.
func (c Calendar) FieldNames() ([]string, error) {
	names, status := list(func(out **C.char, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_field_names(c.handle, out, capacity, count)
	})
	return goStrings(names), c.check(status)
}

// Fields gives a day in the calendar's own fields. Unlike Date, it also serves counts and cycles.
func (c Calendar) Fields(day Day) ([]int64, error) {
	return c.filledFields(func(out *C.int64_t, count C.size_t) error {
		return c.check(C.epact_fields_from_fixed(c.handle, C.int64_t(day), out, count))
	})
}

func (c Calendar) filledFields(fill func(*C.int64_t, C.size_t) error) ([]int64, error) {
	var info C.epact_calendar_info
	if err := c.check(C.epact_calendar_describe(c.handle, &info)); err != nil {
		return nil, err
	}
	fields := make([]int64, info.field_count)
	if err := fill(first[C.int64_t](fields), C.size_t(len(fields))); err != nil {
		return nil, err
	}
	return fields, nil
}

// DayOfFields gives the day that the calendar's own fields name.
func (c Calendar) DayOfFields(fields ...int64) (Day, error) {
	var day C.int64_t
	status := C.epact_fields_to_fixed(c.handle, first[C.int64_t](fields), C.size_t(len(fields)), &day)
	return Day(day), c.check(status)
}

// OnOrBefore gives the latest day, not after limit, to which a cycle gives these fields.
func (c Calendar) OnOrBefore(limit Day, fields ...int64) (day Day, err error) {
	err = c.check(C.epact_fields_on_or_before(c.handle, first[C.int64_t](fields), C.size_t(len(fields)),
		C.int64_t(limit), day.out()))
	return day, err
}

// ConvertFields gives the fields of this calendar as those of another.
func (c Calendar) ConvertFields(fields []int64, to Calendar) ([]int64, error) {
	defer runtime.KeepAlive(c.owner)
	defer runtime.KeepAlive(to.owner)
	return to.filledFields(func(out *C.int64_t, count C.size_t) error {
		return check(C.epact_fields_convert(c.handle, to.handle, first[C.int64_t](fields),
			C.size_t(len(fields)), out, count))
	})
}

// FieldIndex gives the index, from 0, of the field with a name.
func (c Calendar) FieldIndex(field string) (int, error) {
	defer runtime.KeepAlive(c.owner)
	var index C.size_t
	err := named(field, func(field *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_field_index(c.handle, field, &index, failure)
	})
	return int(index), err
}

// FieldValueName gives the name of a value of a field: "Ahau" for the tzolkin's "name" 20.
func (c Calendar) FieldValueName(field string, value int64) (string, error) {
	index, err := c.FieldIndex(field)
	if err != nil {
		return "", err
	}
	return c.text(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_field_value_name(c.handle, C.size_t(index), C.int64_t(value), buffer, capacity, length)
	})
}
