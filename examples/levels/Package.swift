// swift-tools-version:5.10
import PackageDescription

let package = Package(name: "Levels", targets: [.target(name: "Levels")])
