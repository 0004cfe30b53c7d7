// oracle: swiftc 6.0.3
// @_alwaysEmitIntoClient exports a declaration of any access, though not one in a hidden type.
func hidden() -> Int { 0 }
@_alwaysEmitIntoClient private func emitted() -> Int { hidden() } // want: transparent-nonpublic
@_alwaysEmitIntoClient fileprivate var emittedValue: Int { 1 } // is: fragile=yes
@inlinable public func user() -> Int { emitted() + emittedValue }

public struct Shelf {
    @_alwaysEmitIntoClient private init(size: Int) {}
    @_alwaysEmitIntoClient public init() { self.init(size: 1) }
    private var depth: Int { @_alwaysEmitIntoClient get { hidden() } } // want: transparent-nonpublic
}
struct Cellar {
    @_alwaysEmitIntoClient func count() -> Int { hidden() } // is: fragile=no
}
