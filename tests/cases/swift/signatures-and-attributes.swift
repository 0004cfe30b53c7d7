// oracle: swiftc 6.0.3
struct Hidden {}
protocol Secret {}
@resultBuilder struct Builder { static func buildBlock(_ a: Int) -> Int { a } }
@propertyWrapper struct Wrapper { var wrappedValue: Int }

@inlinable func takes(_ a: Hidden) {} // want: transparent-nonpublic
@inlinable func gives() -> [Hidden] { [] } // want: transparent-nonpublic
@inlinable func bounded<T: Secret>(_ a: T) {} // want: transparent-nonpublic
@_transparent func inside(_ a: Hidden) {}

@inlinable public func local() {
    @Builder func built() -> Int { 1 } // want: transparent-nonpublic
    // swiftc does not look into a local typealias.
    typealias Alias = Hidden
    let _: Alias? = nil
}

func parameter(@_transparent a: Int) {} // want: transparent-placement
func generic<@_transparent T>(a: T) {} // want: transparent-placement
let closure = { @_transparent () -> Int in 0 } // want: transparent-placement
struct Holder { @_transparent @Wrapper var wrapped = 0 }
