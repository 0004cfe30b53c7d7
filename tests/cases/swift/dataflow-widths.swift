// oracle: swiftc 6.0.3
@_transparent func add(_ a: Int, _ b: Int) -> Int { a + b }
@_transparent func add(u a: UInt64, _ b: UInt64) -> UInt64 { a + b }
@_transparent func take(_ a: UInt, _ b: UInt) -> UInt { a - b }
@_transparent func times(_ a: Int64, _ b: Int64) -> Int64 { a * b }
@_transparent func times(u a: UInt64, _ b: UInt64) -> UInt64 { a * b }
@_transparent func times(h a: Int32, _ b: Int32) -> Int32 { a * b }
@_transparent func over(_ a: Int, _ b: Int) -> Int { a / b }
@_transparent func rest(_ a: Int, _ b: Int) -> Int { a % b }
@_transparent func flip(_ a: Int16) -> Int16 { -a }
@_transparent func wide(_ a: Int128) -> Int128 { a + 1 }
typealias Sample = UInt16
@_transparent func louder(_ a: Sample) -> Sample { a * 2 + 1 }

func limits(n: Int) {
    _ = add(9_223_372_036_854_775_806, 1)
    _ = add(9_223_372_036_854_775_807, 1) // want: transparent-dataflow
    _ = add(.min, .max)
    _ = add(.min, -1) // want: transparent-dataflow
    _ = add(.max - 1, 1 + 1) // want: transparent-dataflow
    _ = add(u: 0xFFFF_FFFF_FFFF_FFFE, 0b1)
    _ = add(u: UInt64.max, 0o1) // want: transparent-dataflow
    _ = take(5, 5)
    _ = take(5, 6) // want: transparent-dataflow
    _ = times(3_037_000_499, 3_037_000_499)
    _ = times(3_037_000_500, 3_037_000_500) // want: transparent-dataflow
    _ = times(-4_611_686_018_427_387_904, 2)
    _ = times(-4_611_686_018_427_387_904, -2) // want: transparent-dataflow
    _ = times(u: 4_294_967_295, 4_294_967_297)
    _ = times(u: 4_294_967_296, 4_294_967_296) // want: transparent-dataflow
    _ = times(h: 46_340, 46_340)
    _ = times(h: 46_341, 46_341) // want: transparent-dataflow
    _ = rest(.min, -1) // want: transparent-dataflow
    _ = over(.min + 1, -1)
    _ = n / (over(.max, 1_000_000_007) - 9_223_371_972) // want: transparent-dataflow
    _ = n / (rest(-7, 2) + 1) // want: transparent-dataflow
    _ = n / over(-1, 2) // want: transparent-dataflow
    _ = flip(-32_767)
    _ = flip(Int16(-32_768)) // want: transparent-dataflow
    _ = wide(.max)
    _ = louder(32_767)
    _ = louder(32_768 as Sample) // want: transparent-dataflow
}
