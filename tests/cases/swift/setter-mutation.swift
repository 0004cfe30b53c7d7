// oracle: swiftc 6.0.3
public struct Point { public var x = 0; public mutating func shift() {}; public func length() -> Int { x } }
public final class Node { public var weight = 0; public func touch() {} }
public struct Flags: OptionSet { public var rawValue: Int; public init(rawValue: Int) { self.rawValue = rawValue } }
public struct Cursor { public var row: Int { get { 0 } nonmutating set {} } }
public private(set) var counter = 0

public struct Board {
    public private(set) var marks: [Int] = []
    public private(set) var names: [String: Int] = [:]
    public internal(set) var origin = Point()
    public internal(set) var spare: Point?
    public internal(set) var pair = (1, 2)
    public fileprivate(set) var node = Node()
    public private(set) var flags = Flags(rawValue: 0)
    public private(set) var cursor = Cursor()
    public private(set) var open = false
    public private(set) var title = ""
    public private(set) var cell: UnsafeMutablePointer<Int>
    public private(set) static var made = 0
    @usableFromInline private(set) var linked = 0
    @inlinable public internal(set) var copied: Int { get { 0 } set {} } // is: fragile=yes
    public internal(set) var half: Int { get { 0 } @usableFromInline set {} }

    @inlinable public init(cell: UnsafeMutablePointer<Int>) {
        self.cell = cell // want: transparent-nonpublic
    }

    @_transparent public mutating func changes(other: Node) {
        marks.append(1) // want: transparent-nonpublic
        marks[0] = 2 // want: transparent-nonpublic
        marks.sort() // want: transparent-nonpublic
        marks.removeAll() // want: transparent-nonpublic
        marks += [3] // want: transparent-nonpublic
        names["a"] = 1 // want: transparent-nonpublic
        names["a", default: 0] += 1 // want: transparent-nonpublic
        origin.x = 1 // want: transparent-nonpublic
        origin.shift() // want: transparent-nonpublic
        spare?.x = 1 // want: transparent-nonpublic
        spare!.shift() // want: transparent-nonpublic
        pair.0 = 1 // want: transparent-nonpublic
        (open, linked) = (true, 1) // want: transparent-nonpublic
        flags.insert(Flags(rawValue: 1)) // want: transparent-nonpublic
        open.toggle() // want: transparent-nonpublic
        title += "!" // want: transparent-nonpublic
        node = other // want: transparent-nonpublic
        Self.made += 1 // want: transparent-nonpublic
        counter = 1 // want: transparent-nonpublic
    }

    @_transparent public mutating func reads() -> Int {
        node.weight = 1
        node.touch()
        cursor.row = 1
        cell.pointee = 1
        cell[0] += 1
        linked = 1
        copied = 1
        half = 1
        var copy = origin
        copy.shift()
        _ = (marks.sorted(), marks.count, marks[0], flags.contains(flags), \Board.open)
        return origin.length() + copy.x + counter
    }

    public var total: Int {
        get { 0 }
        @inlinable _modify {
            yield &origin.x // want: transparent-nonpublic
        }
    }
}
