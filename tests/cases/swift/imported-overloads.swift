// oracle: swiftc 6.0.3
// Each of these calls an imported function that has the name of one of the module's own.
// The cycle was compiled alone, since swiftc stops before it looks for one.
import Foundation

public struct Real { public var native: Double }
public struct Size { public var box: CGSize }
@_transparent public func nan(_ tag: String) -> Real? { _ = nan(tag) as Double; return nil }
@_transparent public func j0(_ a: Size) -> Double { j0(a.box.width.native) }

extension URL {
    func appendingPathComponent(_ size: Size) -> URL { self }
    var depth: Int { 0 }
}
@inlinable public func child(of url: URL) -> URL { url.appendingPathComponent(url.lastPathComponent) }
@inlinable public func sized(_ url: URL, _ a: Size) -> URL { url.appendingPathComponent(a) } // want: transparent-nonpublic
@inlinable public func depth(of url: URL) -> Int { url.depth } // want: transparent-nonpublic
@_transparent public func again(_ n: Int) -> Int { again(n - 1) } // want: transparent-cycle
