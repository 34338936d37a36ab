import CEpact

/// Elapsed time, to the nanosecond. Both parts carry its sign.
public struct ElapsedTime: Hashable, Comparable, Sendable {
    public let seconds: Int64
    public let nanoseconds: Int

    init(_ c: epact_duration) {
        seconds = c.seconds
        nanoseconds = Int(c.nanoseconds)
    }

    private init(ticks: Int64, perSecond: Int64) {
        seconds = ticks / perSecond
        nanoseconds = Int(ticks % perSecond * (1_000_000_000 / perSecond))
    }

    var c: epact_duration { epact_duration(seconds: seconds, nanoseconds: Int32(nanoseconds)) }

    public static let zero = ElapsedTime.seconds(0)

    public static func hours(_ count: Int32) -> ElapsedTime { .seconds(Int64(count) * 3600) }
    public static func minutes(_ count: Int32) -> ElapsedTime { .seconds(Int64(count) * 60) }
    public static func seconds(_ count: Int64) -> ElapsedTime { ElapsedTime(ticks: count, perSecond: 1) }
    public static func milliseconds(_ count: Int64) -> ElapsedTime { ElapsedTime(ticks: count, perSecond: 1000) }
    public static func nanoseconds(_ count: Int64) -> ElapsedTime {
        ElapsedTime(ticks: count, perSecond: 1_000_000_000)
    }

    public static func < (a: ElapsedTime, b: ElapsedTime) -> Bool {
        (a.seconds, a.nanoseconds) < (b.seconds, b.nanoseconds)
    }
}

@available(macOS 13, iOS 16, tvOS 16, watchOS 9, *)
extension ElapsedTime {
    /// Rounds toward zero to a nanosecond.
    public init(_ duration: Duration) {
        seconds = duration.components.seconds
        nanoseconds = Int(duration.components.attoseconds / 1_000_000_000)
    }

    public var duration: Duration { .seconds(seconds) + .nanoseconds(nanoseconds) }
}

/// Calendar time and clock time, kept apart because a day need not have 24 hours.
public struct PeriodAndTime: Hashable, Sendable {
    public var period: Period
    public var time: ElapsedTime

    public init(_ period: Period, _ time: ElapsedTime = .zero) {
        self.period = period
        self.time = time
    }
}
