import Epact

// One call converts a whole column.
let first = try Day(iso: "2025-03-20")
let days = Array(first...first.advanced(by: 2))
for (day, date) in try zip(days, CalendarSystem("persian").dates(of: days)) {
    print("\(day) is Persian \(date.year)-\(date.month)-\(date.day)")
}

for day in try Holiday("chinese-new-year").days(inGregorianYear: 2027) {
    print("Chinese New Year 2027: \(day)")
}

let hebrew = try CalendarSystem("hebrew")
let inAdarI = try hebrew.day(from: "5787-05L-10")
let later = try hebrew.adding(1, .years, to: inAdarI)
let written = try Format(hebrew, pattern: "d MMMM y").string(from: later)
print("A Hebrew year after \(inAdarI): \(later), or \(written)")

let start = try Zone("Asia/Tehran").start(of: later)
print("That day starts in Tehran at Unix second \(start.seconds)")

do {
    _ = try Day(iso: "2018-02-29")
} catch {
    print("Error: \(error)")
}
