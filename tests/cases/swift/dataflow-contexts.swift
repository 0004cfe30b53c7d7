// oracle: swiftc 6.0.3
@_transparent func blend(_ a: Int8, _ b: Int8) -> Int8 { a + b }
@_transparent func limit() -> Int8 { 127 }
@_transparent func limit() -> Int { 0 }
@_transparent func wide(_ a: Int128, _ b: Int128) -> Int128 { a / b }
@_transparent func fill(_ a: inout Int8) -> Int8 { a = 100; return a }
struct Gauge { var level: Int8 { @_transparent _read { yield 127 } } }
extension Int8 { subscript(more: Int8) -> Int8 { @_transparent get { self + more } } }

func results(n: Int, small: Int8, gauge: Gauge) {
    let _: Int8 = limit() + 1 // want: transparent-dataflow
    _ = n / limit() // want: transparent-dataflow
    _ = small / limit()
    _ = blend(limit(), 1) // want: transparent-dataflow
    _ = wide(1, 0) // want: transparent-dataflow
    _ = wide(1, 1)
    _ = gauge.level + 1 // want: transparent-dataflow
    _ = Int8.max[1] // want: transparent-dataflow
    _ = blend(true ? 100 : 0, 100) // want: transparent-dataflow
    var own: Int8 = 0
    _ = fill(&own) * 2 // want: transparent-dataflow
}

// The compiler folds no variable that lives in memory, even before the point where it escapes.
func inMemory(shared: inout Int8) {
    shared = 100
    _ = blend(shared, shared)
    var captured: Int8 = 100
    _ = blend(captured, captured)
    _ = { captured = 1 }
    var addressed: Int8 = 100
    _ = blend(addressed, addressed)
    withUnsafeMutablePointer(to: &addressed) { $0.pointee = 1 }
}
