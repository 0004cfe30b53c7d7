// An outline of the standard library: enough to carry types through common code.
//
// A type that stands here lists every conformance that it has among the protocols here, since a
// missing one rules overloads out; only the markers of words.properties may be left out. Members
// may be missing. The type `_` means "not known". A type named `_Some...` stands in for any that
// has its traits, and a parameter of type `_SomeSequence` takes every sequence.

precedencegroup AssignmentPrecedence { associativity: right }
precedencegroup FunctionArrowPrecedence { higherThan: AssignmentPrecedence; associativity: right }
precedencegroup TernaryPrecedence { higherThan: FunctionArrowPrecedence; associativity: right }
precedencegroup LogicalDisjunctionPrecedence { higherThan: TernaryPrecedence }
precedencegroup LogicalConjunctionPrecedence { higherThan: LogicalDisjunctionPrecedence }
precedencegroup ComparisonPrecedence { higherThan: LogicalConjunctionPrecedence }
precedencegroup NilCoalescingPrecedence { higherThan: ComparisonPrecedence; associativity: right }
precedencegroup CastingPrecedence { higherThan: NilCoalescingPrecedence }
precedencegroup RangeFormationPrecedence { higherThan: CastingPrecedence }
precedencegroup AdditionPrecedence { higherThan: RangeFormationPrecedence }
precedencegroup MultiplicationPrecedence { higherThan: AdditionPrecedence }
precedencegroup BitwiseShiftPrecedence { higherThan: MultiplicationPrecedence }
precedencegroup DefaultPrecedence { higherThan: TernaryPrecedence }

infix operator += : AssignmentPrecedence
infix operator -= : AssignmentPrecedence
infix operator *= : AssignmentPrecedence
infix operator /= : AssignmentPrecedence
infix operator %= : AssignmentPrecedence
infix operator &= : AssignmentPrecedence
infix operator |= : AssignmentPrecedence
infix operator ^= : AssignmentPrecedence
infix operator <<= : AssignmentPrecedence
infix operator >>= : AssignmentPrecedence
infix operator &+= : AssignmentPrecedence
infix operator &-= : AssignmentPrecedence
infix operator &*= : AssignmentPrecedence
infix operator &<<= : AssignmentPrecedence
infix operator &>>= : AssignmentPrecedence
infix operator .&= : AssignmentPrecedence
infix operator .|= : AssignmentPrecedence
infix operator .^= : AssignmentPrecedence
infix operator || : LogicalDisjunctionPrecedence
infix operator .| : LogicalDisjunctionPrecedence
infix operator .^ : LogicalDisjunctionPrecedence
infix operator && : LogicalConjunctionPrecedence
infix operator .& : LogicalConjunctionPrecedence
infix operator < : ComparisonPrecedence
infix operator <= : ComparisonPrecedence
infix operator > : ComparisonPrecedence
infix operator >= : ComparisonPrecedence
infix operator == : ComparisonPrecedence
infix operator != : ComparisonPrecedence
infix operator === : ComparisonPrecedence
infix operator !== : ComparisonPrecedence
infix operator ~= : ComparisonPrecedence
infix operator .< : ComparisonPrecedence
infix operator .<= : ComparisonPrecedence
infix operator .> : ComparisonPrecedence
infix operator .>= : ComparisonPrecedence
infix operator .== : ComparisonPrecedence
infix operator .!= : ComparisonPrecedence
infix operator ?? : NilCoalescingPrecedence
infix operator ... : RangeFormationPrecedence
infix operator ..< : RangeFormationPrecedence
infix operator + : AdditionPrecedence
infix operator - : AdditionPrecedence
infix operator &+ : AdditionPrecedence
infix operator &- : AdditionPrecedence
infix operator | : AdditionPrecedence
infix operator ^ : AdditionPrecedence
infix operator * : MultiplicationPrecedence
infix operator / : MultiplicationPrecedence
infix operator % : MultiplicationPrecedence
infix operator &* : MultiplicationPrecedence
infix operator & : MultiplicationPrecedence
infix operator << : BitwiseShiftPrecedence
infix operator >> : BitwiseShiftPrecedence
infix operator &<< : BitwiseShiftPrecedence
infix operator &>> : BitwiseShiftPrecedence

protocol Any {}
enum Never {}
typealias Void = ()

protocol ExpressibleByNilLiteral {}
protocol ExpressibleByBooleanLiteral {}
protocol ExpressibleByIntegerLiteral {}
protocol ExpressibleByFloatLiteral {}
protocol ExpressibleByUnicodeScalarLiteral {}
protocol ExpressibleByExtendedGraphemeClusterLiteral: ExpressibleByUnicodeScalarLiteral {}
protocol ExpressibleByStringLiteral: ExpressibleByExtendedGraphemeClusterLiteral {}
protocol ExpressibleByStringInterpolation: ExpressibleByStringLiteral {}
protocol ExpressibleByArrayLiteral {}
protocol ExpressibleByDictionaryLiteral {}

protocol Equatable {}
protocol Hashable: Equatable { var hashValue: Int { get } }
protocol Comparable: Equatable {}
protocol Strideable: Comparable {}
protocol CaseIterable { static var allCases: _SomeSequence<Self> { get } }
protocol RawRepresentable {
  associatedtype RawValue
  var rawValue: RawValue { get }
}

// Numbers

protocol AdditiveArithmetic: Equatable { static var zero: Self { get } }
protocol Numeric: AdditiveArithmetic, ExpressibleByIntegerLiteral {
  associatedtype Magnitude: Numeric
  var magnitude: Magnitude { get }
}
protocol SignedNumeric: Numeric {}
protocol BinaryInteger: Numeric, Hashable, Strideable, CustomStringConvertible {
  var description: String { get }
  var bitWidth: Int { get }
  var trailingZeroBitCount: Int { get }
  func signum() -> Self
  func isMultiple(of: Self) -> Bool
  func quotientAndRemainder(dividingBy: Self) -> (quotient: Self, remainder: Self)
}
protocol SignedInteger: BinaryInteger, SignedNumeric {}
protocol UnsignedInteger: BinaryInteger {}
protocol FixedWidthInteger: BinaryInteger {
  static var min: Self { get }
  static var max: Self { get }
  static var bitWidth: Int { get }
  static func random(in: _) -> Self
  var nonzeroBitCount: Int { get }
  var leadingZeroBitCount: Int { get }
  var byteSwapped: Self { get }
  var bigEndian: Self { get }
  var littleEndian: Self { get }
  func addingReportingOverflow(_: Self) -> (partialValue: Self, overflow: Bool)
  func subtractingReportingOverflow(_: Self) -> (partialValue: Self, overflow: Bool)
  func multipliedReportingOverflow(by: Self) -> (partialValue: Self, overflow: Bool)
  func dividedReportingOverflow(by: Self) -> (partialValue: Self, overflow: Bool)
  func remainderReportingOverflow(dividingBy: Self) -> (partialValue: Self, overflow: Bool)
  func multipliedFullWidth(by: Self) -> (high: Self, low: Magnitude)
  func dividingFullWidth(_: (high: Self, low: Magnitude)) -> (quotient: Self, remainder: Self)
}
protocol FloatingPoint: SignedNumeric, Hashable, Strideable {
  static var infinity: Self { get }
  static var nan: Self { get }
  static var pi: Self { get }
  static var ulpOfOne: Self { get }
  static var greatestFiniteMagnitude: Self { get }
  static var leastNormalMagnitude: Self { get }
  static var leastNonzeroMagnitude: Self { get }
  static func maximum(_: Self, _: Self) -> Self
  static func minimum(_: Self, _: Self) -> Self
  var magnitude: Self { get }
  var ulp: Self { get }
  var nextUp: Self { get }
  var nextDown: Self { get }
  var significand: Self { get }
  var isFinite: Bool { get }
  var isNormal: Bool { get }
  var isZero: Bool { get }
  var isNaN: Bool { get }
  func squareRoot() -> Self
  func addingProduct(_: Self, _: Self) -> Self
  func remainder(dividingBy: Self) -> Self
  func truncatingRemainder(dividingBy: Self) -> Self
  func rounded() -> Self
  func rounded(_: _) -> Self
}
protocol BinaryFloatingPoint: FloatingPoint, ExpressibleByFloatLiteral {}

struct Int: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt }
struct UInt: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt }
struct Int8: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt8 }
struct UInt8: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt8 }
struct Int16: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt16 }
struct UInt16: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt16 }
struct Int32: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt32 }
struct UInt32: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt32 }
struct Int64: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt64 }
struct UInt64: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt64 }
struct Int128: FixedWidthInteger, SignedInteger { typealias Magnitude = UInt128 }
struct UInt128: FixedWidthInteger, UnsignedInteger { typealias Magnitude = UInt128 }
struct Float16: BinaryFloatingPoint {}
struct Float: BinaryFloatingPoint {}
struct Double: BinaryFloatingPoint {}
struct Float80: BinaryFloatingPoint {}
typealias Float32 = Float
typealias Float64 = Double
typealias CChar = Int8
typealias CSignedChar = Int8
typealias CUnsignedChar = UInt8
typealias CShort = Int16
typealias CUnsignedShort = UInt16
typealias CInt = Int32
typealias CUnsignedInt = UInt32
typealias CLong = Int
typealias CUnsignedLong = UInt
typealias CLongLong = Int64
typealias CUnsignedLongLong = UInt64

struct Bool: ExpressibleByBooleanLiteral, Hashable, CustomStringConvertible {}

enum Optional<Wrapped>: ExpressibleByNilLiteral {
  case none
  case some(Wrapped)
  init(_: Wrapped)
  var unsafelyUnwrapped: Wrapped { get }
  func map<U>(_: (Wrapped) -> U) -> U?
  func flatMap<U>(_: (Wrapped) -> U?) -> U?
}

enum Result<Success, Failure> {
  case success(Success)
  case failure(Failure)
  func get() -> Success
  func map<T>(_: (Success) -> T) -> Result<T, Failure>
}

// Sequences and collections

protocol IteratorProtocol<Element> {
  associatedtype Element
  mutating func next() -> Element?
}
protocol Sequence<Element> {
  associatedtype Element
  associatedtype Iterator: IteratorProtocol
  var underestimatedCount: Int { get }
  func makeIterator() -> Iterator
  func map<T>(_: (Element) -> T) -> [T]
  func compactMap<T>(_: (Element) -> T?) -> [T]
  func flatMap(_: (Element) -> _) -> _
  func filter(_: (Element) -> Bool) -> _
  func forEach(_: (Element) -> Void)
  func first(where: (Element) -> Bool) -> Element?
  func contains(where: (Element) -> Bool) -> Bool
  func contains(_: Element) -> Bool
  func count(where: (Element) -> Bool) -> Int
  func allSatisfy(_: (Element) -> Bool) -> Bool
  func reduce<T>(_: T, _: (T, Element) -> T) -> T
  func reduce<T>(into: T, _: (inout T, Element) -> Void) -> T
  func sorted() -> [Element]
  func sorted(by: (Element, Element) -> Bool) -> [Element]
  func min() -> Element?
  func max() -> Element?
  func min(by: (Element, Element) -> Bool) -> Element?
  func max(by: (Element, Element) -> Bool) -> Element?
  func enumerated() -> EnumeratedSequence<Self>
  func reversed() -> _SomeSequence<Element>
  func shuffled() -> [Element]
  func dropFirst(_: Int = _) -> _SomeSequence<Element>
  func dropLast(_: Int = _) -> _SomeSequence<Element>
  func drop(while: (Element) -> Bool) -> _SomeSequence<Element>
  func prefix(_: Int) -> _SomeSequence<Element>
  func prefix(while: (Element) -> Bool) -> _SomeSequence<Element>
  func suffix(_: Int) -> _SomeSequence<Element>
  var lazy: _SomeSequence<Element> { get }
  func withContiguousStorageIfAvailable<R>(_: (UnsafeBufferPointer<Element>) -> R) -> R?
}
protocol LazySequenceProtocol: Sequence {
  func map<T>(_: (Element) -> T) -> _SomeSequence<T>
  func compactMap<T>(_: (Element) -> T?) -> _SomeSequence<T>
  func filter(_: (Element) -> Bool) -> _SomeSequence<Element>
}
protocol LazyCollectionProtocol: Collection, LazySequenceProtocol {}
struct _SomeSequence<Element>: BidirectionalCollection, LazySequenceProtocol {}
struct EnumeratedSequence<Base: Sequence>: Sequence {
  typealias Element = (offset: Int, element: Base.Element)
}
protocol Collection<Element>: Sequence {
  associatedtype Index
  var count: Int { get }
  var isEmpty: Bool { get }
  var first: Element? { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(_: Index) -> Element { get set }
  subscript(_: Range<Index>) -> _SomeSequence<Element> { get set }
  subscript(_: ClosedRange<Index>) -> _SomeSequence<Element> { get set }
  subscript(_: PartialRangeFrom<Index>) -> _SomeSequence<Element> { get set }
  subscript(_: PartialRangeThrough<Index>) -> _SomeSequence<Element> { get set }
  subscript(_: PartialRangeUpTo<Index>) -> _SomeSequence<Element> { get set }
  var indices: _SomeSequence<Index> { get }
  func randomElement() -> Element?
  func index(after: Index) -> Index
  func index(_: Index, offsetBy: Int) -> Index
  func distance(from: Index, to: Index) -> Int
  func firstIndex(of: Element) -> Index?
  func firstIndex(where: (Element) -> Bool) -> Index?
}
protocol BidirectionalCollection<Element>: Collection {
  var last: Element? { get }
  func last(where: (Element) -> Bool) -> Element?
  func lastIndex(where: (Element) -> Bool) -> Index?
  func index(before: Index) -> Index
}
protocol RandomAccessCollection<Element>: BidirectionalCollection {}
protocol MutableCollection<Element>: Collection {
  mutating func sort(by: (Element, Element) -> Bool)
  mutating func partition(by: (Element) -> Bool) -> Index
  mutating func withContiguousMutableStorageIfAvailable<R>(
    _: (inout UnsafeMutableBufferPointer<Element>) -> R) -> R?
}
protocol RangeReplaceableCollection<Element>: Collection {
  func filter(_: (Element) -> Bool) -> Self
  mutating func append(_: Element)
  mutating func insert(_: Element, at: Index)
  mutating func remove(at: Index) -> Element
  mutating func removeFirst() -> Element
  mutating func removeLast() -> Element
  mutating func removeAll(where: (Element) -> Bool)
  mutating func popLast() -> Element?
}
protocol SetAlgebra: ExpressibleByArrayLiteral {}
protocol OptionSet: SetAlgebra {}
// For the collections whose `SubSequence` stands here.
protocol _SlicedOutline: BidirectionalCollection {
  associatedtype SubSequence
  subscript(_: Range<Index>) -> SubSequence { get set }
  subscript(_: ClosedRange<Index>) -> SubSequence { get set }
  subscript(_: PartialRangeFrom<Index>) -> SubSequence { get set }
  subscript(_: PartialRangeThrough<Index>) -> SubSequence { get set }
  subscript(_: PartialRangeUpTo<Index>) -> SubSequence { get set }
  func dropFirst(_: Int = _) -> SubSequence
  func dropLast(_: Int = _) -> SubSequence
  func prefix(_: Int) -> SubSequence
  func suffix(_: Int) -> SubSequence
}
struct Slice<Base: Collection>: RandomAccessCollection, MutableCollection, RangeReplaceableCollection {
  typealias Element = Base.Element
  typealias Index = Base.Index
  var base: Base { get }
}
protocol _ArrayOutline: RandomAccessCollection, MutableCollection, RangeReplaceableCollection,
  ExpressibleByArrayLiteral, _SlicedOutline
{
  typealias SubSequence = ArraySlice<Element>
  func withUnsafeBufferPointer<R>(_: (UnsafeBufferPointer<Element>) -> R) -> R
  mutating func withUnsafeMutableBufferPointer<R>(
    _: (inout UnsafeMutableBufferPointer<Element>) -> R) -> R
}
struct Array<Element>: _ArrayOutline {
  typealias Index = Int
  init(repeating: Element, count: Int)
  init(_: _SomeSequence<Element>)
}
struct ContiguousArray<Element>: _ArrayOutline { typealias Index = Int }
struct ArraySlice<Element>: _ArrayOutline { typealias Index = Int }
struct Set<Element>: Collection, SetAlgebra {}
struct Dictionary<Key, Value>: Collection, ExpressibleByDictionaryLiteral {
  typealias Element = (key: Key, value: Value)
  struct Index {}
  struct Keys: Collection { typealias Element = Key }
  struct Values: MutableCollection { typealias Element = Value }
  var keys: Keys { get }
  var values: Values { get set }
  func mapValues<T>(_: (Value) -> T) -> [Key: T]
  mutating func removeValue(forKey: Key) -> Value?
  subscript(_: Key) -> Value? { get set }
  subscript(_: Key, default _: Value) -> Value { get set }
}
protocol RangeExpression<Bound> { associatedtype Bound }
struct PartialRangeFrom<Bound>: RangeExpression, Sequence { typealias Element = Bound }
struct PartialRangeThrough<Bound>: RangeExpression {}
struct PartialRangeUpTo<Bound>: RangeExpression {}
struct Range<Bound>: RangeExpression, RandomAccessCollection {
  typealias Element = Bound
  let lowerBound: Bound
  let upperBound: Bound
}
struct ClosedRange<Bound>: RangeExpression, RandomAccessCollection {
  typealias Element = Bound
  let lowerBound: Bound
  let upperBound: Bound
}

// Text

struct Character: ExpressibleByExtendedGraphemeClusterLiteral, Hashable, Comparable {
  var asciiValue: UInt8? { get }
  var wholeNumberValue: Int? { get }
}
struct StaticString: ExpressibleByStringLiteral {}
protocol StringProtocol: BidirectionalCollection, ExpressibleByStringInterpolation, Hashable,
  Comparable, CustomStringConvertible
{
  associatedtype SubSequence
  var description: String { get }
  var utf8: _SomeSequence<UInt8> { get }
  var utf16: _SomeSequence<UInt16> { get }
  func hasPrefix(_: _) -> Bool
  func hasSuffix(_: _) -> Bool
  func split(separator: Character, maxSplits: Int = _, omittingEmptySubsequences: Bool = _)
    -> [SubSequence]
  func lowercased() -> String
  func uppercased() -> String
}
struct String: StringProtocol, RangeReplaceableCollection, _SlicedOutline {
  typealias SubSequence = Substring
  typealias Element = Character
  struct Index {}
}
struct Substring: StringProtocol, RangeReplaceableCollection, _SlicedOutline {
  typealias SubSequence = Substring
  typealias Element = Character
  typealias Index = String.Index
}

// Decoding

protocol Decoder {
  func container<Key>(keyedBy: Key.Type) -> KeyedDecodingContainer<Key>
  func unkeyedContainer() -> UnkeyedDecodingContainer
  func singleValueContainer() -> SingleValueDecodingContainer
}
protocol UnkeyedDecodingContainer { mutating func decode<T>(_: T.Type) -> T }
protocol SingleValueDecodingContainer { func decode<T>(_: T.Type) -> T }
struct KeyedDecodingContainer<K> {
  func decode<T>(_: T.Type, forKey: K) -> T
  func decodeIfPresent<T>(_: T.Type, forKey: K) -> T?
}

// Memory

enum MemoryLayout<T> {
  static var size: Int { get }
  static var stride: Int { get }
  static var alignment: Int { get }
}
struct UnsafePointer<Pointee> {
  var pointee: Pointee { get }
  subscript(_: Int) -> Pointee { get }
  func advanced(by: Int) -> Self
}
struct UnsafeBufferPointer<Element>: RandomAccessCollection, _SlicedOutline {
  typealias SubSequence = Slice<Self>
  typealias Index = Int
  var baseAddress: UnsafePointer<Element>? { get }
}
struct UnsafeRawPointer {
  func advanced(by: Int) -> Self
  func assumingMemoryBound<T>(to: T.Type) -> UnsafePointer<T>
  func bindMemory<T>(to: T.Type, capacity: Int) -> UnsafePointer<T>
}
struct UnsafeRawBufferPointer: RandomAccessCollection, _SlicedOutline {
  typealias SubSequence = Slice<Self>
  typealias Element = UInt8
  typealias Index = Int
  var baseAddress: UnsafeRawPointer? { get }
}
struct UnsafeMutableRawBufferPointer: RandomAccessCollection, MutableCollection, _SlicedOutline {
  typealias SubSequence = Slice<Self>
  typealias Element = UInt8
  typealias Index = Int
  var baseAddress: UnsafeMutableRawPointer? { get }
}
struct UnsafeMutablePointer<Pointee> {
  var pointee: Pointee { get nonmutating set }
  subscript(_: Int) -> Pointee { get nonmutating set }
  func advanced(by: Int) -> Self
}
struct UnsafeMutableBufferPointer<Element>: RandomAccessCollection, MutableCollection, _SlicedOutline {
  typealias SubSequence = Slice<Self>
  typealias Index = Int
  var baseAddress: UnsafeMutablePointer<Element>? { get }
}
struct UnsafeMutableRawPointer {
  func advanced(by: Int) -> Self
  func assumingMemoryBound<T>(to: T.Type) -> UnsafeMutablePointer<T>
  func bindMemory<T>(to: T.Type, capacity: Int) -> UnsafeMutablePointer<T>
}
struct Unmanaged<Instance> {
  static func passUnretained(_: Instance) -> Self
  static func passRetained(_: Instance) -> Self
  func takeUnretainedValue() -> Instance
  func takeRetainedValue() -> Instance
  func _withUnsafeGuaranteedRef<R>(_: (Instance) -> R) -> R
}
class ManagedBuffer<Header, Element> {
  class func create(minimumCapacity: Int, makingHeaderWith: (ManagedBuffer<Header, Element>) -> Header)
    -> ManagedBuffer<Header, Element>
  var header: Header
  var capacity: Int { get }
  func withUnsafeMutablePointerToHeader<R>(_: (UnsafeMutablePointer<Header>) -> R) -> R
  func withUnsafeMutablePointerToElements<R>(_: (UnsafeMutablePointer<Element>) -> R) -> R
  func withUnsafeMutablePointers<R>(
    _: (UnsafeMutablePointer<Header>, UnsafeMutablePointer<Element>) -> R) -> R
}
struct ManagedBufferPointer<Header, Element> {
  var header: Header { get set }
  var capacity: Int { get }
  func withUnsafeMutablePointerToHeader<R>(_: (UnsafeMutablePointer<Header>) -> R) -> R
  func withUnsafeMutablePointerToElements<R>(_: (UnsafeMutablePointer<Element>) -> R) -> R
  func withUnsafeMutablePointers<R>(
    _: (UnsafeMutablePointer<Header>, UnsafeMutablePointer<Element>) -> R) -> R
}
class KeyPath<Root, Value> {}
class WritableKeyPath<Root, Value>: KeyPath<Root, Value> {}
class ReferenceWritableKeyPath<Root, Value>: WritableKeyPath<Root, Value> {}

// Functions. The compiler inlines the conditions of assertions, so they are no closures here.

func min<T>(_: T, _: T, _: T...) -> T
func max<T>(_: T, _: T, _: T...) -> T
func abs<T: SignedNumeric>(_: T) -> T
func swap<T>(_: inout T, _: inout T)
func zip<A, B>(_: _SomeSequence<A>, _: _SomeSequence<B>) -> _SomeSequence<(A, B)>
func stride<T>(from: T, to: T, by: _) -> _SomeSequence<T>
func stride<T>(from: T, through: T, by: _) -> _SomeSequence<T>
func _specialize<T, U>(_: T, for: U.Type) -> U?
func type<T>(of: T) -> T.Type
func print(_: Any..., separator: String = _, terminator: String = _)
func assert(_: Bool, _: String = _, file: StaticString = _, line: UInt = _)
func precondition(_: Bool, _: String = _, file: StaticString = _, line: UInt = _)
func fatalError(_: String = _, file: StaticString = _, line: UInt = _) -> Never
func preconditionFailure(_: String = _, file: StaticString = _, line: UInt = _) -> Never
func unsafeBitCast<T>(_: _, to: T.Type) -> T
func unsafeDowncast<T>(_: _, to: T.Type) -> T
func withExtendedLifetime<T, R>(_: T, _: () -> R) -> R
func withExtendedLifetime<T, R>(_: T, _: (T) -> R) -> R
func withUnsafePointer<T, R>(to: T, _: (UnsafePointer<T>) -> R) -> R
func withUnsafeMutablePointer<T, R>(to: inout T, _: (UnsafeMutablePointer<T>) -> R) -> R
