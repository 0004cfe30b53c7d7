// oracle: swiftc 6.0.3
extension Int8 {
    @_transparent var doubled: Int8 { self * 2 }
    @_transparent static var ceiling: Int8 { max }
    @_transparent init(twice n: Int8) { self = n + n }
    @_transparent init(fourfold n: Int8) { self.init(twice: n + n) }
    @_transparent mutating func bump(by step: Int8 = Int8.ceiling) { self += step }
    @_transparent mutating func invert() { negate() }
    @_transparent var above: Int8 {
        get { self + 1 }
        set { self = newValue - 1 }
    }
    subscript(times n: Int8) -> Int8 { @_transparent get { self * n } }
}
struct Volume {
    var level: Int8
    @_transparent init(_ a: Int8, _ b: Int8) { level = a + b }
    @_transparent var percent: Int8 {
        get { level }
        set { level = 100 / newValue }
    }
    @_transparent func louder() -> Int8 { level + 100 }
}
precedencegroup Tight {
    higherThan: MultiplicationPrecedence
    associativity: right
}
infix operator **: Tight
infix operator <-: AssignmentPrecedence
prefix operator ~~
@_transparent func ** (a: Int8, b: Int8) -> Int8 { a - b }
@_transparent func <- (a: inout Int8, b: Int8) { a *= b }
@_transparent prefix func ~~ (a: UInt8) -> UInt8 { a - 1 }
@_transparent func same<T>(_ value: T) -> T { value }

func members(n: Int8) {
    let hundred: Int8 = 100
    _ = Int8(63).doubled
    _ = hundred.doubled // want: transparent-dataflow
    _ = Int8.ceiling + 1 // want: transparent-dataflow
    _ = Int8(twice: 64) // want: transparent-dataflow
    _ = Int8(fourfold: 31)
    _ = Int8(fourfold: 32) // want: transparent-dataflow
    _ = Int8(twice: 32).doubled // want: transparent-dataflow
    _ = hundred[times: 2] // want: transparent-dataflow
    _ = same(hundred) + 28 // want: transparent-dataflow
    _ = Volume(100, 28) // want: transparent-dataflow
    _ = Volume(100, 0).louder()
    _ = ~~0 // want: transparent-dataflow
    _ = n / (5 ** 7 ** 2) // want: transparent-dataflow
    _ = n / (5 - 7 ** 7)

    var a: Int8 = 0
    a.bump()
    a.bump(by: 1) // want: transparent-dataflow
    var b = Int8.min
    b.invert() // want: transparent-dataflow
    var c: Int8 = 0
    c.above = 127
    c.above += 1 // want: transparent-dataflow
    var d: Int8 = 8
    d <- 8
    d <- 2 // want: transparent-dataflow
    var volume = Volume(0, 0)
    volume.percent = 0 // want: transparent-dataflow
}
