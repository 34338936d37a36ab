import CEpact

/// What the library knows that belongs to no calendar, zone or day.
public enum EpactLibrary {
    /// The version of the C library that is loaded, such as "1.1.0".
    public static var version: String { string(at: epact_version()) }

    /// The English suffix of an ordinal number: "st" for 21.
    public static func ordinalSuffix(of number: Int) -> String {
        string(at: epact_ordinal_suffix(Int64(number)))
    }
}

extension Part {
    /// Reads a name, such as "day_of_year".
    public init(name: String) throws {
        self = try known(explained { try epact_part_from_name(cName(name), $0, $1) })
    }
}

extension DateUnit {
    /// Reads a name, such as "months".
    public init(name: String) throws {
        self = try known(explained { try epact_unit_from_name(cName(name), $0, $1) })
    }
}

extension Interval {
    /// Reads a name, such as "month" or "tuesday".
    public init(name: String) throws {
        self = try known(explained { try epact_interval_from_name(cName(name), $0, $1) })
    }
}

extension Roll {
    /// Reads a name, such as "modified_following".
    public init(name: String) throws {
        self = try known(explained { try epact_roll_from_name(cName(name), $0, $1) })
    }
}
