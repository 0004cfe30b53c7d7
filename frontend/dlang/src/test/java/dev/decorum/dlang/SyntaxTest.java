package dev.decorum.dlang;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  @Test
  void codeInsideStringsAndCommentsIsNoCode() throws InterruptedException {
    Sources.Outcome outcome =
        Sources.read(
            """
            #!/usr/bin/env rdmd
            /+ /+ void ghost() {} +/ void ghost() {} +/
            enum a = q{ void ghost() { "}" /* } */ } };
            enum b = q"(void ghost() {})" ~ q"<<>>" ~ q"/"/" ~ `\\` ~ r"\\" ~ x"0A ff";
            enum c = q"END
            void ghost() {} "
            END"w;
            void visible() { asm { mov EAX, [RSP + 8]; L1: jmp L1; } auto r = [1][0..1.max]; }
            __EOF__
            void ghost() {
            """);

    assertThat(outcome.mistake()).isEmpty();
    assertThat(outcome.facts()).contains("a.visible").doesNotContain("ghost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          void f() { int x = ; }      | 1:20: expected an expression, but found ';'
          void f() {                  | 1:11: expected a statement, but found the end of the file
          import std.stdio            | 1:17: expected ';', but found the end of the file
          string s = "abc;            | 1:12: this string never ends
          enum s = q{ { };            | 1:10: this string never ends
          int a; /+ /+ +/             | 1:8: this comment never ends
          int größe = 1 § 2;          | 1:15: the character U+00A7 cannot stand here
          """)
  void aMistakeIsNamedWhereItStands(String text, String mistake) throws InterruptedException {
    assertThat(Sources.read(text).mistake()).isEqualTo(mistake);
  }
}
