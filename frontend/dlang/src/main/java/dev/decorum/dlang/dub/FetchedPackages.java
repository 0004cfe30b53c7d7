package dev.decorum.dlang.dub;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the packages that dub has fetched already. Nothing is fetched here. */
final class FetchedPackages {
  private FetchedPackages() {}

  /** Returns the folder of the version that {@code dub.selections.json} in {@code user} pins. */
  static Optional<Path> find(String name, Path user) {
    Path selections = user.resolve("dub.selections.json");
    if (!name.matches("[\\w-]+") || !Files.isRegularFile(selections)) {
      return Optional.empty();
    }
    List<Path> stores =
        List.of(
            user.resolve(".dub/packages"),
            Path.of(System.getProperty("user.home"), ".dub/packages"));
    return DubPackage.read(selections).children("versions").stream()
        .flatMap(pinned -> pinned.all(name).stream())
        .filter(version -> version.matches("[\\w.+~-]+"))
        .flatMap(
            version ->
                Stream.of(
                    name + "-" + version.replace("~", "") + "/" + name,
                    name + "/" + version + "/" + name))
        .flatMap(place -> stores.stream().map(store -> store.resolve(place)))
        .filter(Files::isDirectory)
        .findFirst();
  }
}
