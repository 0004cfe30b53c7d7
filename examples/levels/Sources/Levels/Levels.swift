let headroom: Int8 = 6

@_transparent public func mix(_ a: Int8, _ b: Int8) -> Int8 { a + b }
@_transparent public func doubled(_ a: Int8) -> Int8 { mix(a, a) }
@_transparent public func safe(_ a: Int8) -> Int8 { a - headroom }

public func loudest() -> Int8 { doubled(100) }
