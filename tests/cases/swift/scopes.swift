// oracle: swiftc 6.0.3
let value = 1
let error = 2
let newValue = 3
let item = 4
struct Element {}
func helper() {}

public struct Outer<Element> {
    struct Hidden {}
    public struct Inner {
        @inlinable public func sizes() -> Int {
            _ = MemoryLayout<Element>.size
            return MemoryLayout<Hidden>.size // want: transparent-nonpublic
        }
    }
    public func helper() {}
    public var slot: Int {
        get { 0 }
        @inlinable set { _ = newValue; helper() }
    }
    public var named: Int {
        get { 0 }
        @inlinable set(fresh) { _ = newValue } // want: transparent-nonpublic
    }
}
extension Outer.Inner {
    @inlinable public var size: Int { MemoryLayout<Element>.size }
}

@inlinable public func order(_ list: [Int], _ gap: Int?) {
    do { try { throw CancellationError() }() } catch { _ = error }
    _ = error // want: transparent-nonpublic
    for item in list where item > 0 { _ = item }
    for _ in list { _ = item } // want: transparent-nonpublic
    switch gap {
    case let item?: _ = item
    default: _ = item // want: transparent-nonpublic
    }
    switch list.count {
    case item: break // want: transparent-nonpublic
    default: break
    }
    while let item = gap, item > 0 {}
    _ = { [item = 1] in item }
    _ = { [item] in // want: transparent-nonpublic
        item
    }
    do {
        let value = value + 1 // want: transparent-nonpublic
        _ = value
    }
    do {
        func later() -> Int { value }
        let value = 2
        _ = later()
    }
    guard let item = gap else {
        _ = item // want: transparent-nonpublic
        return
    }
    _ = item
}
