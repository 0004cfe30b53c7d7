package dev.decorum.tests.swift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LldbTest {
  private static final String SETTING = "target.process.thread.step-avoid-regexp";
  private static final String SOURCE =
      """
      struct Cart<T> {
        @_transparent func add(item: Int, _ count: Int) -> Int { 0 }
        func add(other: Int, _ count: Int) -> Int { 0 }
        var total: Int { @_transparent get { 0 } set {} }
        @_transparent init(size: Int) {}
        @_transparent static func <|> (a: Cart, b: Cart) -> Int { 0 }
        @_transparent static func * (a: Cart, b: Cart) -> Int { 0 }
      }
      extension Int { @_transparent func größe() -> Int { 0 } }
      @_transparent prefix func ^ (a: Int) -> Int { 0 }
      @_transparent func twice(_ a: Int) -> Int { 0 }
      func twiceMore(_ a: Int) -> Int { 0 }
      @_transparent func `odd "name" $(x) ]['\\ (`() {}
      """;

  @TempDir Path folder;

  /** The names are in the form that the LLDB of Swift 6.0.3 gives. */
  @Test
  void matchesTheTransparentFunctionsAndNoOthers() {
    // Unlike POSIX, Java reads a bracket at the start of a class as another class.
    Pattern pattern = Pattern.compile(value().replace("[[]", "\\[").replace("[]]", "\\]"));

    assertThat(
            """
            std::vector<int>::size()
            Shop.Cart.add(item: Swift.Int, _: Swift.Int) -> Swift.Int
            Shop.Cart.total.getter : Swift.Int
            Shop.Cart.init(size: Swift.Int) -> Shop.Cart<τ_0_0>
            static Shop.Cart.<|> infix(Shop.Cart<τ_0_0>, Shop.Cart<τ_0_0>) -> Swift.Int
            static Shop.Cart.* infix(Shop.Cart<τ_0_0>, Shop.Cart<τ_0_0>) -> Swift.Int
            (extension in Shop):Swift.Int.größe() -> Swift.Int
            Shop.^ prefix(Swift.Int) -> Swift.Int
            Shop.twice(Swift.Int) -> Swift.Int
            """
                .lines())
        .allMatch(pattern.asPredicate());
    assertThat(
            """
            Shop.Cart.add(other: Swift.Int, _: Swift.Int) -> Swift.Int
            Shop.Cart.total.setter : Swift.Int
            static Shop.Cart.< infix(Shop.Cart<τ_0_0>, Shop.Cart<τ_0_0>) -> Swift.Bool
            Shop.twiceMore(Swift.Int) -> Swift.Int
            Shop.Cart.twice(Swift.Int) -> Swift.Int
            """
                .lines())
        .noneMatch(pattern.asPredicate());
  }

  @Test
  void aRealLldbTakesTheValueAsItIs() throws IOException, InterruptedException {
    String value = value();
    Process lldb =
        new ProcessBuilder("lldb-22", "-x", "-b", "-s", "steps", "-o", "settings show " + SETTING)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String shown = new String(lldb.getInputStream().readAllBytes(), UTF_8);

    assertThat(lldb.waitFor()).as(shown).isZero();
    assertThat(shown.lines()).contains(SETTING + " (regex) = " + value);
  }

  private String value() {
    Decorum decorum = Decorum.in(folder).write("a.swift", SOURCE);
    String command = decorum.run("lldb", "--no-cache").out();
    decorum.write("steps", command);
    assertThat(command).hasLineCount(1).startsWith("settings set " + SETTING + " ");
    return command.substring(("settings set " + SETTING).length()).strip();
  }
}
