package dev.decorum.swift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.swift.lookup.ModuleIndex;
import dev.decorum.swift.lookup.SourceFile;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Operators;
import dev.decorum.swift.syntax.ParsedFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases hold a tour of the syntax. Here are its corners, and the mistakes. */
class SyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "func f(_ all: Box<Int>...) {}",
        "func f(_ all: Box<Int> ..., last: Int ...) {}",
        "enum Word { case await\n case async, yield, any\n case await\n @A case each }",
        "func f() async { for await var a in b {}; for try await case let c? in d {} }",
        "@available(iOS 17, *)\n#Preview { Text(1) }\nlet a = 1",
        "struct S { public #members(3) }",
        "let a = switch b { case true: 0 case false: 1 } as Int",
        "struct S { var a = 0 { @storageRestrictions(initializes: b) init(c) { b = c } get { b } } }",
        "let a: Swift::Int = Swift::min(1, 2)",
        "@`Suite` struct `two words` {}",
        "let a = b < c, d = e > f, g = h<I>(j), k = l<M>.n",
        "let a = b ? .c : .d, e = f?.g ?? h!, i = j as? K ?? l",
        "let a = b / c / d, e = /f+/, g = #/h/i/#, j = k.reduce(1, /)",
        "let a = \"\\(\"\\(b)\")\", c = ##\"\\#(\"#\\##(d)\"##",
        "a.b { $0 } c: { d in d }\n.e()",
        "a\n#if B\n.b()\n#else\n.c()\n#endif\n.d()",
        "switch a {\n#if B\ncase 1: break\n#endif\ndefault: break }",
        "#if compiler(>=9)\nsyntax ~ of ' the future\n#endif",
        "func f<each T: ~Copyable>(_ a: repeat borrowing each T) throws(E) -> sending R {}",
        "prefix operator √\nlet größe = √2, 数 = 1, 🐶 = 2",
        "/* a /* nested */ comment */ let a = 1 +/* here */ 2",
      })
  void accepts(String text) throws Exception {
    assertThat(Sources.verdict(text)).isEqualTo(Sources.ACCEPTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          func f() {           | 1:10: expected '}' to close this '{'
          let a = (1]          | 1:9: expected ')' to close this '('
          }                    | 1:1: this '}' closes nothing
          let größe = )        | 1:13: this ')' closes nothing
          let = 1              | 1:5: expected a name, but found '='
          func f(a: ) {}       | 1:11: expected a type, but found ')'
          let a = 'b'          | 1:9: unexpected character U+0027
          let a = 1 2          | 1:11: unexpected '2'
          /* open              | 1:1: expected '*/' to end this comment
          let a = #/b          | 1:9: expected '/#' to end this regex literal
          `#if A`              | 1:1: expected '#endif' to close this '#if'
          `#endif`             | 1:1: this '#endif' has no '#if'
          """)
  void namesTheMistake(String text, String verdict) throws Exception {
    assertThat(Sources.verdict(text)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          os(Linux) && arch(x86_64);           true
          os(macOS) || canImport(Darwin);      false
          compiler(>=6.0) && !compiler(>=6.1); true
          swift(>=5.10) && swift(<6);          true
          GIVEN && !(OTHER || false);          true
          !!OTHER;                             false
          canImport(Glibc);                    true
          """)
  void keepsTheActiveBranch(String condition, boolean holds) {
    String text = "#if " + condition + "\nfunc yes() {}\n#else\nfunc no() {}\n#endif\n";

    assertThat(Sources.parse(text, "GIVEN").statements())
        .extracting(each -> ((Declaration) each).head().name().text())
        .containsExactly(holds ? "yes" : "no");
  }

  @Test
  void operatorsBindAsDeclaredEvenFurtherDown() {
    ParsedFile file =
        Sources.parse(
            """
            a = b - c - d * e ** f ** g <> h ?? i ?? j
            infix operator ** : Power
            infix operator <> : Joining
            precedencegroup Power { higherThan: MultiplicationPrecedence associativity: right }
            precedencegroup Joining { lowerThan: AdditionPrecedence higherThan: CastingPrecedence }
            """);
    List<SourceFile> files = List.of(new SourceFile(Path.of("/a.swift"), file));
    ModuleIndex module = new ModuleIndex("", files, Set.of(), (index, variable) -> Types.UNKNOWN);

    assertThat(bracketed((Expression) file.statements().get(0), module.operators()))
        .isEqualTo("(a = ((((b - c) - (d * (e ** (f ** g)))) <> h) ?? (i ?? j)))");
  }

  private static String bracketed(Expression written, Operators operators) {
    Expression expression = operators.fold(written);
    if (expression instanceof Expression.Binary binary) {
      return "(%s %s %s)"
          .formatted(
              bracketed(binary.left(), operators),
              binary.operator().text(),
              bracketed(binary.right(), operators));
    }
    return ((Expression.Reference) expression).name().text();
  }
}
