// oracle: the specification; swiftc 6.0.3 also rejects each line that is marked "missed"
// These are the blind spots that docs/swift.md lists. Mark a line as wanted once it is found.
public struct Item { var cost = 0 }
extension Int { static var three: Int { 3 } }
extension String { var shouted: String { "" } }
extension Error { var reason: String { "" } }
extension DefaultStringInterpolation { mutating func appendInterpolation(item: Item) {} }
@dynamicMemberLookup public struct Bag { subscript(dynamicMember name: String) -> Int { 0 } }
@propertyWrapper public struct Wrapper {
    public var wrappedValue: Int
    public init(wrappedValue: Int) { self.wrappedValue = wrappedValue }
}
public struct Holder {
    @Wrapper public var size = 1
    @inlinable func storage() { _ = _size } // missed
}
public func risky() throws {}

@inlinable func user(item: Item, bag: Bag, text: String) {
    _ = item.cost // want: transparent-nonpublic
    _ = [text].joined().shouted // missed
    _ = Dictionary(grouping: [item]) { $0.cost } // missed
    _ = 1 + .three // missed
    _ = "\(item: item)" // missed
    _ = bag.anything // missed
    do { try risky() } catch { _ = error.reason } // missed
}

struct Count: Equatable {
    @_transparent static func == (a: Count, b: Count) -> Bool { !(a != b) } // missed
}
@_transparent func preset(_ a: Int = viaDefault()) -> Int { a }
@_transparent func viaDefault() -> Int { preset() } // missed
@_transparent func viaValue() { let again = viaValue; again() } // missed
