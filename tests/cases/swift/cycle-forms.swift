// oracle: swiftc 6.0.3
// Each cycle was compiled alone, since swiftc stops at the first.
struct Ring {
    var n = 0
    @_transparent var next: Int { previous + 1 } // want: transparent-cycle
    @_transparent var previous: Int { next - 1 } // want: transparent-cycle
    @_transparent var size: Int {
        get { n }
        set { size += newValue } // want: transparent-cycle
    }
    @_transparent var half: Int {
        get { n / 2 }
        set { n = half + newValue }
    }
    subscript(i: Int) -> Int { @_transparent get { self[i - 1] } } // want: transparent-cycle
    @_transparent init(a: Int) { self.init(b: a) } // want: transparent-cycle
    @_transparent init(b: Int) { self = Ring(a: b) } // want: transparent-cycle
    @_transparent static func + (a: Ring, b: Ring) -> Ring { b + a } // want: transparent-cycle
    @_transparent static func - (a: Ring, b: Ring) -> Int { a.n - b.n }
    @_transparent static prefix func - (a: Ring) -> Int { -a.n }
}

@_transparent func lazily(_ n: Int) -> Bool { n > 0 && lazily(n - 1) } // want: transparent-cycle
@_transparent func fallback(_ n: Int?) -> Int { n ?? fallback(0) } // want: transparent-cycle
@_transparent func asserted(_ n: Int) -> Bool { precondition(asserted(n)); return true } // want: transparent-cycle
@_transparent private func quoted() -> String { "\(quoted())" } // want: transparent-cycle
@_transparent func outer() {
    @_transparent func inner() { outer() } // want: transparent-cycle
    inner() // want: transparent-cycle
}

func eventually(_ value: @autoclosure () -> Int) -> Int { 0 }
@_transparent func postponed() -> Int { eventually(postponed()) }
@_transparent func deferred() { defer { deferred() }; print(1) }
@_transparent func passed(_ n: Int) -> Int { [n].map(passed).count }
@_transparent func never() { if false { never() } }
@_transparent func helped() { func helper() { helped() }; helper() }
@_transparent func convert(_ n: Int) -> Int { convert(Double(n)) }
@_transparent func convert(_ n: Double) -> Int { Int(n) }

// A requirement is dispatched, even from its own default.
protocol Walker { func walk() }
extension Walker { @_transparent func walk() { walk() } }

// The library's function is meant.
struct Length {
    var n = 0
    @_transparent func abs() -> Int { Swift.abs(n) }
}
@_transparent func min(_ a: Length, _ b: Length) -> Int { min(a.n, b.n) }

// A change in place goes through `_modify`, and these first values are computed apart.
struct Tally {
    var n = 0
    var total: Int { get { n } @_transparent set { total += newValue } _modify { yield &n } }
}
@_transparent func later() -> Int { lazy var value = later(); return 0 }
@_transparent func beside() async -> Int { async let value = beside(); return await value }
