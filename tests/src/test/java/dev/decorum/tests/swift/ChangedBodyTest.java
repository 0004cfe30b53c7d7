package dev.decorum.tests.swift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedBodyTest {
  private static final String RELEASE =
      """
      @_transparent public func scale(_ a: Int) -> Int { a * 2 }
      @_transparent public func scale(_ a: Double) -> Double { a * 3 }
      @_transparent func hidden() -> Int { 4 }
      @inlinable public func optional() -> Int { 5 }
      public struct Box<T> {
        @_transparent public var size: Int {
          get { 6 }
          set { print(newValue, "a b") }
        }
        @_transparent public static var size: Int { 7 }
      }
      extension Box where T == Int { @_transparent public func kind() -> Int { 8 } }
      extension Box where T == Bool { @_transparent public func kind() -> Int { 9 } }
      @_transparent public func level() -> Int {
        #if FAST
        return 10
        #else
        return 11
        #endif
      }
      """;

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void release() {
    decorum = Decorum.in(folder).write("a.swift", RELEASE);
    assertThat(decorum.run("check", "--no-cache", "--format", "json", "-o", "1.json").status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "a * 2, 2 * a, 1",
    "a * 3, a + 3, 2",
    "{ 6 }, { 0 }, 7",
    "a b, a  b, 8",
    "{ 7 }, { 0 }, 10",
    "{ 9 }, { 8 }, 13",
    "return 11, return 0, 14"
  })
  void namesTheOneFunctionThatChanged(String before, String after, int line) {
    decorum.write("a.swift", RELEASE.replace(before, after));

    assertThat(since("1.json")).containsExactly("a.swift:" + line + " transparent-changed");
  }

  @Test
  void ignoresLayoutMovesAndBodiesThatClientsDoNotHold() {
    String edited =
        RELEASE
            .replace("{ a * 2 }", "{\n  // Twice.\n  a*2;\n}")
            .replace("(_ a: Double)", "(\n  _ a : Double\n)")
            .replace("{ 4 }", "{ 0 }")
            .replace("{ 5 }", "{ 0 }")
            .replace("return 10", "return 0")
            .replace("\n", "\r\n");
    decorum.write("a.swift", "@_transparent public func added() {}").write("b/c.swift", edited);

    assertThat(since("1.json")).isEmpty();
  }

  @Test
  void aReportOfAChangeServesAsTheNextBaseline() {
    decorum.write("a.swift", RELEASE.replace("a * 2", "a * 20"));
    assertThat(
            decorum
                .run("check", "--no-cache", "--baseline=1.json", "--format=json", "-o", "2.json")
                .status())
        .isEqualTo(1);
    assertThat(since("2.json")).isEmpty();

    decorum.write("a.swift", RELEASE.replace("a * 2", "a * 200"));
    assertThat(since("2.json")).containsExactly("a.swift:1 transparent-changed");
  }

  /** Reports outlive releases of Decorum, so neither the signature nor the digest may drift. */
  @Test
  void recordsKeepTheirForm() {
    assertThat(folder.resolve("1.json"))
        .content()
        .contains("\"Box<where T==Int>.kind() -> Int\"")
        .contains("\"scale(_: Int) -> Int\"")
        .contains("\"ddb543268898a0b157714ce3f671d357\"");
  }

  private List<String> since(String baseline) {
    return decorum.run("check", "--no-cache", "--format=json", "--baseline", baseline).findings();
  }
}
