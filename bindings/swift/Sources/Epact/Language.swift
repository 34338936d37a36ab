import CEpact

/// Your own names of one kind, in order from the lowest number. They also serve for the widths and
/// contexts that you leave out.
public struct OwnNames: Hashable, Sendable {
    public var kind: NameKind
    public var names: [String]
    public var width: Width
    public var context: NameContext

    public init(_ kind: NameKind, _ names: [String], width: Width = .wide, context: NameContext = .format) {
        self.kind = kind
        self.names = names
        self.width = width
        self.context = context
    }
}

/// The names that one calendar's months, weekdays and so on have in one language.
public struct Language: Sendable {
    let handle: Handle

    /// Fetches a locale's names, or English for nil, and puts your own in their place.
    public init(_ calendar: CalendarSystem, locale: String? = nil, own: [OwnNames] = []) throws {
        let memory = Copies()
        let lists = try own.map { list in
            try epact_name_list(
                names: memory.copy(list.names.map { try memory.copy(Array(cName($0).utf8CString)) }),
                count: list.names.count, kind: list.kind.rawValue, width: list.width.rawValue,
                context: list.context.rawValue)
        }
        let pointer = try withExtendedLifetime(memory) {
            try calendar.open(locale: locale) { epact_language_new($0, $1, lists, lists.count, $2, $3) }
        }
        handle = Handle(pointer) { epact_language_free($0) }
    }

    /// Looks up a name, such as that of month 8.
    public func name(
        _ kind: NameKind, _ number: Int, width: Width = .wide, context: NameContext = .format
    ) throws -> String {
        try handle.text {
            try epact_language_name($0, kind.rawValue, narrow(number), width.rawValue, context.rawValue, $1, $2, $3)
        }
    }
}

extension CalendarSystem {
    /// For a function that makes a handle from a calendar and a locale, which may be NULL.
    func open(
        locale: String?,
        _ call: (OpaquePointer?, UnsafePointer<CChar>?, Out<OpaquePointer?>, Out<epact_error>) throws -> epact_status
    ) throws -> OpaquePointer? {
        try handle { calendar in
            guard let locale = locale else { return try explained { try call(calendar, nil, $0, $1) } }
            return try cName(locale).withCString { name in try explained { try call(calendar, name, $0, $1) } }
        }
    }
}

/// Arrays at addresses that hold for as long as this lives, so that a C struct can point to them.
private final class Copies {
    private var blocks: [UnsafeMutableRawPointer] = []

    func copy<T>(_ items: [T]) -> UnsafePointer<T> {
        let block = Out<T>.allocate(capacity: items.count)
        block.initialize(from: items, count: items.count)
        blocks.append(block)
        return UnsafePointer(block)
    }

    deinit {
        for block in blocks { block.deallocate() }
    }
}
