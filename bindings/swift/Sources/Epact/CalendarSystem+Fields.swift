import CEpact

// A calendar's own fields, which counts and cycles have too. For them as a struct, see OwnCalendar.
extension CalendarSystem {
    public func fieldNames() throws -> [String] {
        try items { epact_field_names($0, $1, $2, $3) }.map(Epact.string(at:))
    }

    /// The index, from 0, of the field with a name.
    public func index(ofField field: String) throws -> Int {
        try handle { calendar in
            try explained { try epact_field_index(calendar, cName(field), $0, $1) }
        }
    }

    /// The name of a value of a field: "Ahau" for the tzolkin's "name" 20.
    public func name(ofValue value: Int64, inField field: String) throws -> String {
        let index = try index(ofField: field)
        return try text { epact_field_value_name($0, index, value, $1, $2, $3) }
    }

    public func fields(of day: Day) throws -> [Int64] {
        try filled(fieldCount) { epact_fields_from_fixed($0, day.fixed, &$1, fieldCount) }
    }

    public func day(fields: [Int64]) throws -> Day {
        try queryDay { epact_fields_to_fixed($0, fields, fields.count, $1) }
    }

    /// The latest day, not after the limit, to which a cycle gives these fields.
    public func day(fields: [Int64], onOrBefore limit: Day) throws -> Day {
        try queryDay { epact_fields_on_or_before($0, fields, fields.count, limit.fixed, $1) }
    }

    /// The fields of this calendar as those of another.
    public func convert(fields: [Int64], to other: CalendarSystem) throws -> [Int64] {
        var converted = [Int64](repeating: 0, count: other.fieldCount)
        try handle { from in
            try other.handle { to in
                try check(epact_fields_convert(from, to, fields, fields.count, &converted, other.fieldCount))
            }
        }
        return converted
    }
}
