import Epact
import XCTest

func day(_ iso: String) throws -> Day { try Day(iso: iso) }
func days(_ isos: String...) throws -> [Day] { try isos.map(day) }
func local(_ iso: String) throws -> LocalDateTime { try LocalDateTime(iso: iso) }
func at(_ iso: String) throws -> Instant { try Instant(iso: iso) }
func calendar(_ spec: String) throws -> CalendarSystem { try CalendarSystem(spec) }

func equal<T: Equatable>(_ got: T, _ want: T, file: StaticString = #filePath, line: UInt = #line) {
    XCTAssertEqual(got, want, file: file, line: line)
}

func fails<T>(_ status: Status, file: StaticString = #filePath, line: UInt = #line, _ body: () throws -> T) {
    XCTAssertThrowsError(try body(), file: file, line: line) {
        XCTAssertEqual(($0 as? EpactError)?.status, status, file: file, line: line)
    }
}
