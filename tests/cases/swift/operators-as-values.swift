// oracle: swiftc 6.0.3
infix operator <>
func <> (a: Int, b: Int) -> Int { a }
func + (a: Int, b: String) -> Int { a }

public struct Money {
    public init() {}
    static func + (a: Money, b: Money) -> Money { a }
    public static func - (a: Money, b: Money) -> Money { a }
    static func < (a: Money, b: Money) -> Bool { true }
}

@inlinable func fold(counts: [Int], sums: [Money]) {
    _ = counts.reduce(0, +)
    _ = counts.sorted(by: <)
    _ = counts.reduce(0, <>) // want: transparent-nonpublic
    _ = sums.reduce(Money(), +) // want: transparent-nonpublic
    _ = sums.reduce(Money(), -)
    _ = sums.sorted(by: <) // want: transparent-nonpublic
    _ = (+)(1, 2)
    _ = (+)(1, "two") // want: transparent-nonpublic
}
