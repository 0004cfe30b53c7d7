// oracle: swiftc 6.0.3
// Each reference to `hidden` stands in another form of syntax.
func hidden(_ n: Int = 0) -> Int { n }
infix operator ×÷: MultiplicationPrecedence
func ×÷ (größe: Int, 幅: Int) -> Int { größe }
public struct Token: ~Copyable { public consuming func spend() {} }
public enum Fault: Error { case bad }
public func `default`(`in` `is`: Int = 0, for: Int = 0) {}
public func pick(_ a: () -> Int, or b: () -> Int) -> Int { 0 }

@inlinable public func tour<each T, S>(
    _ token: borrowing Token, _ values: repeat each T, list: inout S, pair: ((Int, Int), Int),
    body: @escaping @Sendable (_ n: inout Int) async throws(Fault) -> Void
) async throws(Fault) -> some Equatable where S: Sequence & Sendable, S.Element == [Int?] {
    _ = (repeat (each values, hidden())) // want: transparent-nonpublic
    _ = 2 ×÷ 3 // want: transparent-nonpublic
    _ = pair.0.1/hidden()/2 // want: transparent-nonpublic
    _ = #/hidden\/(\d+)/#
    _ = pair.1 < hidden() || pair.1 > (1) // want: transparent-nonpublic
    _ = Dictionary<String, Array<Int>>(minimumCapacity: hidden()) // want: transparent-nonpublic
    _ = 1 +/* between */ hidden() // want: transparent-nonpublic
    `default`(in: 1, for: hidden()) // want: transparent-nonpublic
    _ = pick { 1 }
    or: { hidden() } // want: transparent-nonpublic
    let chosen = if pair.1 > 0 { 1 } else { hidden() } // want: transparent-nonpublic
    let matched = switch chosen {
    case ..<0, 1...: 0
    default: hidden() // want: transparent-nonpublic
    }
    rows: for case let n? in [matched, nil] where n > hidden() { continue rows } // want: transparent-nonpublic
    repeat {}
    while hidden() > 0 // want: transparent-nonpublic
    if [1].contains(where: { $0 > hidden() }), #available(macOS 13, *) {} // want: transparent-nonpublic
    do throws(Fault) { throw .bad } catch where hidden() > 0 {} catch {} // want: transparent-nonpublic
    async let later = hidden() // want: transparent-nonpublic
    let copy = await later, some = copy, any = some
    _ = [any]
        #if os(Linux)
        .map { $0 + hidden() } // want: transparent-nonpublic
        #else
        .map { $0 - hidden() }
        #endif
    switch any {
    #if arch(arm64)
    case hidden(): break
    #endif
    default: break
    }
    return
        hidden() // want: transparent-nonpublic
}

#if compiler(>=6.2)
this is syntax of a later compiler
#elseif swift(>=6) || !canImport(Foundation) || (os(macOS) && !DEBUG) || targetEnvironment(simulator)
@inlinable public func later() { _ = hidden() }
#elseif swift(>=5.10) && compiler(>=6.0) && _endian(little) && hasFeature(TypedThrows)
#if true
@inlinable
#endif
public func current() { _ = hidden() } // want: transparent-nonpublic
#endif
