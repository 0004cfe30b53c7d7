// oracle: swiftc 6.0.3
// The receiver's type comes by way of the standard library, or of an alias.
public struct Item { var cost = 0 }
public enum Grade: Int, CaseIterable { case low }
public struct Span<T> { @usableFromInline var first: T }
extension Item { @usableFromInline typealias Many = Span }
public struct Even { static func ~= (a: Even, b: Int) -> Bool { true } }
extension Int { var twice: Int { self * 2 } }
extension UInt8 { var hex: String { "" } }
extension FixedWidthInteger { var signBit: Self { 0 } }
extension Comparable { func atMost(_ a: Self) -> Self { a } }
extension Hashable { var bucket: Int { 0 } }
extension Array { var second: Element { self[1] } }
extension Collection { public var second: Element? { nil } }

@inlinable func sequences(items: [Item], text: String, named: [String: Item]) {
    _ = items.reversed().map { $0.cost } // want: transparent-nonpublic
    _ = items.lazy.map { $0.cost } // want: transparent-nonpublic
    _ = items.dropFirst().first?.cost // want: transparent-nonpublic
    _ = Array(items)[0].cost // want: transparent-nonpublic
    _ = named.mapValues { $0.cost } // want: transparent-nonpublic
    for (item, _) in zip(items, 0...) { _ = item.cost } // want: transparent-nonpublic
    for i in items.indices { _ = i.twice } // want: transparent-nonpublic
    for i in stride(from: 0, to: 9, by: 3) { _ = i.twice } // want: transparent-nonpublic
    for byte in text.utf8 { _ = byte.hex } // want: transparent-nonpublic
    _ = items.sorted { _, _ in true }.second // want: transparent-nonpublic
    _ = items.lazy.map { $0 }.second
}

@inlinable func others(item: Item, many: Item.Many<Item>, grade: Grade, even: Even) {
    _ = many.first.cost // want: transparent-nonpublic
    _ = item[keyPath: \.cost] // want: transparent-nonpublic
    _ = "a".atMost("b") // want: transparent-nonpublic
    _ = grade.bucket // want: transparent-nonpublic
    _ = grade.rawValue.twice // want: transparent-nonpublic
    _ = 3.multipliedFullWidth(by: 4).high.signBit // want: transparent-nonpublic
    _ = _specialize(1, for: Item.self)?.cost // want: transparent-nonpublic
    switch 1 {
    case even: break // want: transparent-nonpublic
    default: break
    }
}

public final class Buffer: ManagedBuffer<Item, Int> {}
@inlinable func buffers(item: Item) {
    let made = Buffer.create(minimumCapacity: 1) { _ in item }
    made.withUnsafeMutablePointers { header, _ in _ = header.pointee.cost } // want: transparent-nonpublic
}

// Inside these extensions, the library's names hide the module's.
struct Base {}
struct Stride {}
let words = 0, hashValue = 0, allCases = 0
extension Slice { @inlinable func base(_ a: Base) {} }
extension Strideable { @inlinable func step(_ a: Stride) {} }
extension Int { @inlinable var wordCount: Int { words.count } }
extension Grade { @inlinable var code: Int { hashValue }; @inlinable static var count: Int { allCases.count } }
extension Item { @inlinable func plain() { _ = Base.self } } // want: transparent-nonpublic
