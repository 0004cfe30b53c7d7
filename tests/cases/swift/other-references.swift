// oracle: swiftc 6.0.3
enum Failure: Error { case late }
protocol Marker {}
struct Plain {}
@propertyWrapper struct Clamped { var wrappedValue: Int }
public struct Adder { func callAsFunction(_ n: Int) -> Int { n } }
public struct Meters: ExpressibleByIntegerLiteral {
    public init(integerLiteral: Int) {}
    init(_ n: Int) {}
    static let unit = Meters(1)
    static func scaled(by: Int) -> Meters { unit }
    public var doubled: Meters { self }
    var halved: Meters { self }
    public static let none = Meters(0)
}
public struct Options: OptionSet {
    public let rawValue: Int
    public init(rawValue: Int) { self.rawValue = rawValue }
    public static let loud = Options(rawValue: 1)
    static let traced = Options(rawValue: 2)
}
public enum Level: Int { case low }
public class Plant {}
open class Tree { public init(height: Int) {}; init(age: Int) {} }
public class Oak: Tree {}
public func walk(_ distance: Meters, with options: Options = []) {}
postfix operator %
postfix func % (n: Int) -> Int { n }
func hidden() -> Int { 0 }

@inlinable public func mentions(_ any: Any, add: Adder, n: Int) throws -> Meters {
    do {} catch Failure.late {} // want: transparent-nonpublic
    do {} catch is Failure {} // want: transparent-nonpublic
    if case let plain as Plain = any { _ = plain } // want: transparent-nonpublic
    let _: (any Marker)? = nil // want: transparent-nonpublic
    let _: (Int) -> [Int: Plain] = { _ in [:] } // want: transparent-nonpublic
    _ = { (_: Plain) in } // want: transparent-nonpublic
    _ = Plain.self // want: transparent-nonpublic
    _ = Array<Plain>() // want: transparent-nonpublic
    func inner<T: Marker>(_: T) {} // want: transparent-nonpublic
    @Clamped var level = 1 // want: transparent-nonpublic
    _ = add(1) // want: transparent-nonpublic
    _ = Meters(1)
    _ = Meters(n) // want: transparent-nonpublic
    _ = Meters.init(_:) // want: transparent-nonpublic
    _ = Level(rawValue: 0)
    _ = Plant() // want: transparent-nonpublic
    _ = Oak(height: 1)
    _ = Oak(age: 1) // want: transparent-nonpublic
    _ = n% // want: transparent-nonpublic
    walk(.unit) // want: transparent-nonpublic
    walk(.scaled(by: 2)) // want: transparent-nonpublic
    walk(.init(n)) // want: transparent-nonpublic
    walk(.none.doubled)
    walk(.none.halved) // want: transparent-nonpublic
    walk(1, with: [.loud])
    walk(1, with: [.loud, .traced]) // want: transparent-nonpublic
    _ = #"\(hidden()) is only text"#
    _ = #"\#(hidden())"# // want: transparent-nonpublic
    _ = """
        \("nested \(hidden())") // want: transparent-nonpublic
        """
    assert(hidden() > 0) // want: transparent-nonpublic
    return .unit // want: transparent-nonpublic
}

@usableFromInline func linked(n: Int = hidden()) {} // want: transparent-nonpublic
package func shared(n: Int = hidden()) {}
public enum Event { case tick(count: Int = hidden()) } // want: transparent-nonpublic
public struct Grid {
    public subscript(row: Int = hidden()) -> Int { row } // want: transparent-nonpublic
    public var start = hidden()
}
public func preset(n: Int = { struct Seed {}; return 1 }()) {} // want: transparent-local-type
