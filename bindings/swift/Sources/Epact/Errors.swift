import CEpact

/// A failure that the library reported.
public struct EpactError: Error, Hashable, CustomStringConvertible {
    /// The cause.
    public let status: Status
    /// An English sentence, such as "2018-02-29: February 2018 has 28 days".
    public let message: String
    /// Where the cause is, in the UTF-8 form of the text that was read.
    public let byteOffset: Int

    public var description: String { message }

    init(_ status: Status, _ message: String? = nil, byteOffset: Int = 0) {
        self.status = status
        self.message = message ?? status.description
        self.byteOffset = byteOffset
    }

    init(_ c: epact_error) {
        self.init(Status(rawValue: c.status), string(in: c.message), byteOffset: Int(c.offset))
    }
}

/// An element of an array failed. The others were still converted.
public struct ColumnError<Element: Sendable>: Error, CustomStringConvertible {
    /// Why the first such element failed.
    public let cause: EpactError
    /// That element's index.
    public let index: Int
    /// What the method would have returned, with nil for each element that failed.
    public let results: [Element?]

    public var description: String { "\(cause) (element \(index))" }
}

extension Status: CustomStringConvertible {
    public var description: String { String(cString: epact_status_message(rawValue)) }
}
