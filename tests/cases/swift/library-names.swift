// oracle: swiftc 6.0.3
// The module's own declarations share their names with the library's, which are the ones meant.
public struct Money { public init() {} }
func max(_ a: Money, _ b: Money) -> Money { a }
func abs(_ a: Money) -> Money { a }
func + (a: Money, b: Money) -> Money { a }
func == (a: Money, b: Int) -> Bool { true }
func * (a: Int, b: Money) -> Money { b }
let count = 3
let first = 1
extension Int { init(_ money: Money) { self = 0 } }
extension Array {
    subscript(money: Money) -> Int { 0 }
    func contains(_ money: Money) -> Bool { false }
    func count(of money: Money) -> Int { 0 }
    var second: Element { self[1] }
}
protocol Sized { var magnitude: UInt { get } }
extension Int: Sized {}
protocol Listing {}
extension Listing { var isEmpty: Bool { true } }
extension String: Listing {}

@inlinable public func library(_ n: Int, list: [Int], text: String) -> Int {
    let vague = text.utf8.count
    _ = max(n, 2) + max(vague, vague) + abs(vague) + Swift.max(n, n)
    _ = vague + vague * vague == vague
    _ = Int(vague) + Int(2.5) + list[vague] + list.count
    _ = list.contains(vague) && text.isEmpty
    return Int(n.magnitude)
}

extension Array {
    @inlinable public var summary: (Int, Element?) { (count, first) }
}

@inlinable public func own(_ money: Money, list: [Int]) {
    _ = max(money, money) // want: transparent-nonpublic
    _ = abs(money) // want: transparent-nonpublic
    _ = money + money // want: transparent-nonpublic
    _ = money == 1 // want: transparent-nonpublic
    _ = 2 * money // want: transparent-nonpublic
    _ = Int(money) // want: transparent-nonpublic
    _ = list[money] // want: transparent-nonpublic
    _ = list.contains(money) // want: transparent-nonpublic
    _ = list.count(of: money) // want: transparent-nonpublic
    _ = list.second // want: transparent-nonpublic
    _ = count // want: transparent-nonpublic
}
