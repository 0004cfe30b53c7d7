// oracle: swiftc 6.0.3
@_transparent func blend(_ a: Int8, _ b: Int8) -> Int8 { a + b }
@_transparent func zero() -> Int { 0 }
@_transparent func either(_ first: Bool) -> Int { if first { return 0 }; return 1 }
@_transparent func skipped(_ a: Int8) -> Int8 { if false { return a + a }; return 100 }
@_transparent func reset(_ a: inout Int8) { defer { a = 0 }; a = 100 }
@_transparent func broken() -> Int8 { blend(100, 100) } // want: transparent-dataflow
@_transparent func checked(_ a: Int8) { precondition(a + a > 0) }
func clear(_ a: inout Int8) { a = 0 }
func eventually(_ a: @autoclosure () -> Int8) {}
func preset(_ a: Int8 = blend(100, 100)) {} // want: transparent-dataflow
let global = blend(100, 100) // want: transparent-dataflow

func straight(flag: Bool, n: Int) {
    let (a, b): (Int8, Int8) = (100, 100)
    _ = blend(a, b) // want: transparent-dataflow
    let late: Int8
    late = 100
    _ = blend(late, late) // want: transparent-dataflow
    var level: Int8 = 1
    level = 50
    level += 50
    if flag { print(n) }
    _ = blend(level, level) // want: transparent-dataflow
    for _ in 0..<n { _ = blend(level, level) } // want: transparent-dataflow
    _ = flag && blend(a, a) > 0 // want: transparent-dataflow
    _ = { blend(100, 100) } // want: transparent-dataflow
    _ = broken() // want: transparent-dataflow
    _ = skipped(100) + 100 // want: transparent-dataflow
    checked(100) // want: transparent-dataflow
    var rest = n
    rest %= zero() // want: transparent-dataflow
    if flag { level = 0; return }
    _ = blend(level, level) // want: transparent-dataflow
}

func unknown(flag: Bool, n: Int) {
    var a: Int8 = 100
    if flag { a = 0 }
    _ = blend(a, a)
    var b: Int8 = 100
    while n > 0 { _ = blend(b, b); b = 0 }
    var c: Int8 = 100
    clear(&c)
    _ = blend(c, c)
    var d: Int8 = 100
    let wipe = { d = 0 }
    wipe()
    _ = blend(d, d)
    var e: Int8 = 100
    drop()
    _ = blend(e, e)
    func drop() { e = 0 }
    var f: Int8 = 0
    reset(&f)
    _ = blend(f, 100)
    var g: Int8 = 100
    switch n {
    case 0: g = 0; fallthrough
    case 1: _ = blend(g, g)
    default: break
    }
    var h: Int8 = 100
    h &+= 100
    _ = blend(h, 100)
    let kept: Int8 = 100
    _ = { blend(kept, kept) }
    eventually(blend(kept, kept))
    _ = n / either(true)
    preset()
}

func unreachable(flag: Bool) {
    if false { _ = blend(100, 100) }
    if flag, false { _ = blend(100, 100) }
    if true {} else { _ = blend(100, 100) }
    while false { _ = blend(100, 100) }
    _ = false ? blend(100, 100) : 0
    if flag { fatalError(); _ = blend(100, 100) }
    if false {} else { _ = blend(100, 100) } // want: transparent-dataflow
    return ()
    _ = blend(100, 100)
}
