func hidden() -> Int { 1 }
@_transparent public func gain() -> Int { hidden() }
