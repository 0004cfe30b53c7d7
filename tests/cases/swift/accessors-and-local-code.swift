// oracle: swiftc 6.0.3
func hidden() -> Int { 0 }

public struct Dial {
    public var watched = 0 {
        @_transparent didSet { _ = hidden() } // is: transparent=yes fragile=no
    }
    @_transparent public var observed = 0 { // want: transparent-placement
        willSet {} // is: transparent=no fragile=no
    }
    var quiet: Int {
        @inlinable get { hidden() } // want: transparent-nonpublic
    }
    @usableFromInline var linked: Int {
        @inlinable get { 0 } // is: transparent=no fragile=yes
        set { _ = hidden() } // is: transparent=no fragile=no
    }
    @_transparent @usableFromInline private(set) var kept: Int {
        get { 0 }
        set { _ = hidden() } // want: transparent-nonpublic
    }
    @inlinable public subscript(n: Int) -> Int {
        _read { yield hidden() } // want: transparent-nonpublic
    }
}

public class Motor {
    public var speed: Int {
        @_transparent get { 0 } // want: transparent-placement
    }
    public func start() {
        @_transparent func prime() {} // is: transparent=yes fragile=no
    }
    @inlinable deinit { _ = hidden() } // want: transparent-nonpublic
    public struct Part {
        @_transparent public func fit() {} // is: transparent=yes fragile=yes
    }
}
public actor Pump { @_transparent public func stop() {} } // want: transparent-placement
public protocol Gauge { var level: Int { @_transparent get } } // want: transparent-placement
public enum Mode { @_transparent case idle } // want: transparent-placement

@inlinable public func build() {
    var computed: Int { hidden() } // want: transparent-nonpublic
    struct Outer { // want: transparent-local-type
        func inner() -> Int { hidden() } // is: fragile=no
        struct Inner {} // want: transparent-local-type
    }
    func nested() {
        if true { final class Deep {} } // want: transparent-local-type
    }
    _ = computed
}
