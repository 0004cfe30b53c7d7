// oracle: swiftc 6.0.3
public struct Item: Decodable { var cost = 0 }
extension Substring { var owned: String { "" } }
extension ArraySlice { var width: Int { 0 } }
extension MutableCollection { mutating func stir() {} }

@usableFromInline func join(_ whole: UnsafeBufferPointer<Int>?) {}
func join(_ part: UnsafeBufferPointer<Int>.SubSequence) {}
@usableFromInline func keep(_ text: String) {}
func keep(_ item: Item) {}

@inlinable func slices(text: String, items: [Item], buffer: UnsafeBufferPointer<Int>) {
    _ = text.dropFirst().owned // want: transparent-nonpublic
    _ = text.split(separator: " ")[0].owned // want: transparent-nonpublic
    _ = items[1...].width // want: transparent-nonpublic
    _ = items[0...1].first?.cost // want: transparent-nonpublic
    join(buffer)
    join(buffer.prefix(1)) // want: transparent-nonpublic
}

@inlinable func changes(items: inout [Item], decoder: Decoder) throws {
    items.sort { $0.cost < $1.cost } // want: transparent-nonpublic
    items.removeAll { $0.cost > 0 } // want: transparent-nonpublic
    items.withContiguousMutableStorageIfAvailable { $0.stir() } // want: transparent-nonpublic
    var container = try decoder.unkeyedContainer()
    keep(try container.decode(String.self))
    keep(try container.decode(Item.self)) // want: transparent-nonpublic
}

@inlinable func primaries<S: Sequence<Item>>(a: S, b: some Collection<Item>, c: any Collection<Item>) {
    for item in a { _ = item.cost } // want: transparent-nonpublic
    _ = b.first?.cost // want: transparent-nonpublic
    for item in c { _ = item.cost } // want: transparent-nonpublic
}
