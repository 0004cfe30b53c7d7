// oracle: swiftc 6.0.3
public struct Item { var cost = 0 }
public func visit(_ body: (Int) -> Void) {}
func visit(_ body: (Int, Int) -> Void) {}
func visit(_ body: () -> Void) {}

@inlinable func user(items: [Item]) {
    visit { _ in }
    visit { print($0) }
    visit { _, _ in } // want: transparent-nonpublic
    visit { print($1) } // want: transparent-nonpublic
    visit { _ = items.map { $0 } } // want: transparent-nonpublic
    _ = zip([1], items).map { $0 + $1.cost } // want: transparent-nonpublic
    _ = zip([1], items).map { $0.1.cost } // want: transparent-nonpublic
}
