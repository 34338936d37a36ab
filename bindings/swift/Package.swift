// swift-tools-version:5.5
import PackageDescription

let package = Package(
    name: "Epact",
    products: [
        .library(name: "Epact", targets: ["Epact"]),
        .library(name: "CEpact", targets: ["CEpact"]),
    ],
    targets: [
        .systemLibrary(name: "CEpact", pkgConfig: "epact"),
        .target(name: "Epact", dependencies: ["CEpact"]),
        .executableTarget(name: "Example", dependencies: ["Epact"]),
        .testTarget(name: "EpactTests", dependencies: ["Epact", "CEpact"]),
    ]
)
