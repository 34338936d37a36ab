// The C library's conventions for errors, text, lists and handles. Each helper takes a closure that
// calls a C function, and supplies the arguments that end it.
//
// Where C reads one struct through a pointer, the callers pass an array of one, as in `[time.c]`.

import CEpact

typealias Out<T> = UnsafeMutablePointer<T>

func check(_ code: epact_status) throws {
    if code != EPACT_OK { throw EpactError(Status(rawValue: code)) }
}

/// For a function that ends with `out`.
func ask<T>(_ call: (Out<T>) throws -> epact_status) throws -> T {
    let out = Out<T>.allocate(capacity: 1)
    defer { out.deallocate() }
    try check(call(out))
    return out.pointee
}

/// Likewise, giving nil where the question has no answer.
func find<T>(_ call: (Out<T>) throws -> epact_status) throws -> T? {
    do {
        return try ask(call)
    } catch let failure as EpactError where failure.status == .notFound {
        return nil
    }
}

/// For a function that ends with `out, error`.
func explained<T>(_ call: (Out<T>, Out<epact_error>) throws -> epact_status) throws -> T {
    try ask { out in
        var failure = epact_error()
        if try call(out, &failure) != EPACT_OK { throw EpactError(failure) }
        return EPACT_OK
    }
}

/// For a function that ends with `text, length, out, error`.
func parsed<T>(
    _ text: String,
    _ call: (UnsafePointer<CChar>, Int, Out<T>, Out<epact_error>) throws -> epact_status
) throws -> T {
    try text.withCString { start in try explained { try call(start, text.utf8.count, $0, $1) } }
}

/// For a function that ends with `out, capacity, count`. It is called again if it needs more room.
func list<T>(_ call: (Out<T>, Int, Out<Int>) throws -> epact_status) throws -> [T] {
    var code = EPACT_OK
    var needed = 0
    func attempt(_ capacity: Int) throws -> [T] {
        try Array(unsafeUninitializedCapacity: capacity) { buffer, count in
            if let start = buffer.baseAddress { code = try call(start, capacity, &needed) }
            count = code == EPACT_OK ? needed : 0
        }
    }
    var items = try attempt(64)
    // The length of text leaves out its NUL.
    if code == EPACT_ERROR_BUFFER_TOO_SMALL { items = try attempt(needed + 1) }
    try check(code)
    return items
}

func written(_ call: (Out<CChar>, Int, Out<Int>) throws -> epact_status) throws -> String {
    try list(call).withUnsafeBytes { String(decoding: $0, as: UTF8.self) }
}

func names(
    _ call: (Out<UnsafePointer<CChar>?>, Int, Out<Int>) throws -> epact_status
) throws -> [String] {
    try list(call).map(string(at:))
}

func string(at start: UnsafePointer<CChar>?) -> String { start.map(String.init(cString:)) ?? "" }

/// Reads a C array of characters, which Swift sees as a tuple.
func string<Tuple>(in characters: Tuple) -> String {
    withUnsafeBytes(of: characters) { String(decoding: $0.prefix { $0 != 0 }, as: UTF8.self) }
}

/// Gives a name back, unless C would stop reading it at a NUL inside.
func cName(_ name: String) throws -> String {
    if let nul = Array(name.utf8).firstIndex(of: 0) {
        throw EpactError(.syntax, "a name cannot hold a NUL", byteOffset: nul)
    }
    return name
}

/// Converts between sizes of integer, and throws where Swift's own conversion would trap.
func narrow<From: BinaryInteger, To: BinaryInteger>(_ number: From) throws -> To {
    guard let fitted = To(exactly: number) else {
        throw EpactError(.outOfRange, "\(number) is out of range")
    }
    return fitted
}

func flag(_ isSet: Bool) -> Int32 { isSet ? 1 : 0 }

/// A constant from C, which a later library may have added since this package was built.
func known<T: RawRepresentable>(_ value: Int32) throws -> T where T.RawValue == Int32 {
    guard let constant = T(rawValue: value) else {
        throw EpactError(.unsupported, "this package knows no \(T.self) \(value)")
    }
    return constant
}

/// Frees a C handle when its last copy is gone. Handles are immutable, so threads may share one.
final class Handle: @unchecked Sendable {
    private let pointer: OpaquePointer?
    private let free: (OpaquePointer?) -> Void

    init(_ pointer: OpaquePointer?, free: @escaping (OpaquePointer?) -> Void) {
        self.pointer = pointer
        self.free = free
    }

    deinit { free(pointer) }

    /// Lends the pointer, and keeps it alive meanwhile.
    func callAsFunction<T>(_ body: (OpaquePointer?) throws -> T) rethrows -> T {
        try withExtendedLifetime(self) { try body(pointer) }
    }

    func query<T>(_ call: (OpaquePointer?, Out<T>) throws -> epact_status) throws -> T {
        try self { pointer in try ask { try call(pointer, $0) } }
    }

    func text(_ call: (OpaquePointer?, Out<CChar>, Int, Out<Int>) throws -> epact_status) throws -> String {
        try self { pointer in try written { try call(pointer, $0, $1, $2) } }
    }
}

/// Lends a handle that C allows to be NULL.
func lending<T>(_ handle: Handle?, _ body: (OpaquePointer?) throws -> T) rethrows -> T {
    guard let handle = handle else { return try body(nil) }
    return try handle(body)
}
