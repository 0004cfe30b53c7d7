// oracle: swiftc 6.0.3
public struct Level { static let none = Level(); static let low = Level() }
extension Unicode.Scalar {
    func value(base: Int) -> Int { base }
    var escaped: Int { 0 }
}

@inlinable func user(scalar: Unicode.Scalar) {
    let _: Level? = .none
    let _: Level = .none // want: transparent-nonpublic
    let _: Level? = .low // want: transparent-nonpublic
    _ = scalar.value
    _ = scalar.value(base: 2) // want: transparent-nonpublic
    _ = scalar.escaped(asASCII: true)
    _ = scalar.escaped + 1 // want: transparent-nonpublic
}
