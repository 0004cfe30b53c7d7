// oracle: swiftc 6.0.3
import Foundation

struct Percent: ExpressibleByIntegerLiteral {
    var doubled: Int8
    @_transparent init(integerLiteral value: Int8) { doubled = value * 2 }
}
func fits() -> Percent { 63 }
func overflows() -> Percent { 64 } // want: transparent-dataflow

struct Count: ExpressibleByIntegerLiteral {
    @_transparent init(integerLiteral value: Int) { self = 1 } // want: transparent-cycle
}
@_transparent func again<T>(_ value: T) { again(value) } // want: transparent-cycle

@_transparent func add(_ a: Int8, _ b: Int8) -> Int8 { a + b }
func switchedOff() {
    let tracing = false
    if tracing { _ = add(100, 100) }
}
func switchedOn() {
    let tracing = true
    if tracing { _ = add(100, 100) } // want: transparent-dataflow
}
