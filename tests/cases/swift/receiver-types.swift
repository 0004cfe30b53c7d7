// oracle: swiftc 6.0.3
public struct Item {
    public var price = 0
    var cost = 0
    public var parts: [Item] = []
    public init() {}
    public static let sample = Item()
    public func next() -> Item? { nil }
    public subscript(part index: Int) -> Item { self }
}
public struct Invoice { public var cost = 0 }
public struct Box<Content> {
    public var content: Content
    public init(_ content: Content) { self.content = content }
    public func open<Result>(_ body: (Content) -> Result) -> Result { body(content) }
}
public enum Order { case one(Item), two(first: Invoice, second: Item) }
public class Base { var secret = 0; public init() {} }
public final class Derived: Base {}
public typealias Stock = [String: Item]
public func same<T>(_ value: T) -> T { value }
public func both() -> (item: Item, invoice: Invoice) { fatalError() }

@inlinable public func audit(items: [Item], stock: Stock, order: Order, maybe: Item?, any: Any, bill: Invoice) throws {
    _ = bill.cost
    _ = items[0].cost // want: transparent-nonpublic
    _ = items.first?.cost // want: transparent-nonpublic
    _ = items.map { $0.cost } // want: transparent-nonpublic
    _ = items.map(\.cost) // want: transparent-nonpublic
    _ = \Item.parts[0].cost // want: transparent-nonpublic
    _ = items.filter { $0.price > 0 }.last!.cost // want: transparent-nonpublic
    _ = items.reduce(0) { sum, item in sum + item.cost } // want: transparent-nonpublic
    _ = items.map { _ in bill }.map { $0.cost }
    _ = stock["a"]?.cost // want: transparent-nonpublic
    _ = (maybe ?? .sample).cost // want: transparent-nonpublic
    _ = maybe?.next()?[part: 0].cost // want: transparent-nonpublic
    _ = (any as? Item)?.cost // want: transparent-nonpublic
    _ = (any as! Invoice).cost
    _ = Item.sample.cost // want: transparent-nonpublic
    _ = Box(items[0]).content.cost // want: transparent-nonpublic
    _ = Box(bill).content.cost
    _ = Box<Item>(.sample).open { $0.cost } // want: transparent-nonpublic
    _ = Box(bill).open { _ in items[0] }.cost // want: transparent-nonpublic
    _ = same(items)[0].cost // want: transparent-nonpublic
    _ = both().item.cost // want: transparent-nonpublic
    _ = both().1.cost
    _ = Derived().secret // want: transparent-nonpublic
    _ = (items.isEmpty ? Item() : .sample).cost // want: transparent-nonpublic
    let (item, invoice) = both()
    _ = item.cost // want: transparent-nonpublic
    _ = invoice.cost
    for each in items { _ = each.cost } // want: transparent-nonpublic
    for (_, each) in items.enumerated() { _ = each.cost } // want: transparent-nonpublic
    for (_, each) in stock { _ = each.cost } // want: transparent-nonpublic
    if let maybe { _ = maybe.cost } // want: transparent-nonpublic
    if case .one(let inner) = order { _ = inner.cost } // want: transparent-nonpublic
    switch order {
    case .one: break
    case let .two(first, second):
        _ = first.cost
        _ = second.cost // want: transparent-nonpublic
    }
    guard let sure = maybe else { return }
    _ = sure.cost // want: transparent-nonpublic
}

extension Array where Element == Item {
    @inlinable public var spent: Int { self[0].cost } // want: transparent-nonpublic
}
extension Sequence where Element: Base {
    @inlinable public var known: [Int] { map { $0.secret } } // want: transparent-nonpublic
}
