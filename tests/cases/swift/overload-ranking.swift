// oracle: swiftc 6.0.3
public protocol Shape { func area() -> Int }
extension Shape {
    func area() -> Int { 0 }
    public func name() -> String { "" }
    func sides() -> Int { 0 }
}
public struct Square: Shape {
    public func area() -> Int { 1 }
    func name() -> String { "" }
    public func sides() -> Int { 4 }
}
public enum Side { case left }
public enum Tone { case warm }

public func put(_ n: Int) {}
func put(_ n: Double) {}
func put(_ n: [Int]) {}
public func put(_ n: [String]) {}
func put(_ side: Side) {}
public func put(_ tone: Tone) {}
func narrow(_ n: Int) {}
public func narrow(_ n: Int8) {}
public func general<T>(_ value: T) {}
func general(_ value: Square) {}
public func maybe(_ n: Int?) {}
func maybe(_ n: Int) {}
public func make() -> Int { 0 }
func make() -> String { "" }
public func run(times: Int = 1, body: () -> Void) {}
func run(body: () -> Void, after: () -> Void) {}
public func log(_ parts: String...) {}
func log(_ parts: Int...) {}
public func pad(_ n: Int, by: Int = 1) {}
func pad(_ n: Int) {}
public func count<T: BinaryInteger>(_ n: T) {}
func count<T: Shape>(_ shape: T) {}

@inlinable public func rank<S: Shape>(shape: S, square: Square, small: Int8, gap: Int?) {
    _ = shape.area() + square.area() + square.sides()
    _ = shape.sides() // want: transparent-nonpublic
    _ = shape.name()
    _ = square.name() // want: transparent-nonpublic
    put(1)
    put(1 + 2)
    put(1.5) // want: transparent-nonpublic
    put([1]) // want: transparent-nonpublic
    put(["a"])
    put(.left) // want: transparent-nonpublic
    put(.warm)
    narrow(1) // want: transparent-nonpublic
    narrow(small)
    narrow(1 as Int8)
    general(1)
    general(shape)
    general(square) // want: transparent-nonpublic
    maybe(nil)
    maybe(gap)
    maybe(gap!) // want: transparent-nonpublic
    let number: Int = make()
    let text: String = make() // want: transparent-nonpublic
    run {}
    run {} after: {} // want: transparent-nonpublic
    log(text, text)
    log(number, 2) // want: transparent-nonpublic
    pad(1, by: 2)
    pad(1) // want: transparent-nonpublic
    count(small)
    count(square) // want: transparent-nonpublic
}
