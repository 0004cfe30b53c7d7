// oracle: the specification, with Swift 6.3's name for @_alwaysEmitIntoClient (model-labelled)
func hidden() -> Int { 0 }
@export(implementation) func emitted() -> Int { hidden() } // want: transparent-nonpublic
@export(interface) func linked() -> Int { hidden() } // is: fragile=no
@inlinable public func user() -> Swift::Int { emitted() }
