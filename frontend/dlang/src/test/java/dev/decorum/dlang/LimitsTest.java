package dev.decorum.dlang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.dlang.syntax.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @Test
  void bracketsNestUpToTheLimit() throws InterruptedException {
    assertThat(Sources.read(nested(Limits.NESTING - 1)).mistake()).isEmpty();
    assertThat(Sources.read(nested(Limits.NESTING)).mistake())
        .contains("nested more than 500 levels deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int f(int a) { return a | + a              | ; }
          int f(int a) { return   | -(a) +           | a; }
          int f(int a) { return   | !                | a; }
          int f(int a) { return a | .f               | ; }
          int f(int a) { return   | a ? a :          | a; }
          void f(int a) {         | if (a) {} else   | {} }
          int                     | *                | p;
          int a;                  | private:         | int b;
          """)
  void aChainIsReadUpToTheLimit(String start, String link, String end) throws InterruptedException {
    assertThat(Sources.read(start + (" " + link).repeat(Limits.CHAIN / 4) + " " + end).mistake())
        .isEmpty();
    assertThat(Sources.read(start + (" " + link).repeat(Limits.CHAIN + 1) + " " + end).mistake())
        .contains("more than 10000 constructs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          alias a = b; alias b = a; void f() { a(); }                      | depends on itself
          enum a = b; enum b = a; auto f() { return a; }                   | depends on itself
          class A : B {} class B : A {} void f(A a) { a.g(); }             | depends on itself
          struct S { S s; } void f() { S s; }                              | depends on itself
          auto f() { return g(); } auto g() { return f(); }                | depends on itself
          template T(int n) { alias T = T!(n + 1); } void f() { T!0(); }   | more than 500 levels deep
          void g(T)(T t) { g(&t); } void f() { g(1); }                     | more than 500 levels deep
          struct S(T) { S!(T[T]) next() {} } void g(T)(T t) { g(t.next); } void f(S!int s) { g(s); } | a type of more than 1000 parts
          template T(A...) { alias T = T!(A, A); } void f() { T!int(); }   | more than 65536 elements
          enum s = "mixin(s);"; void f() { mixin(s); }                     | mixins more than 50 deep
          mixin template M() { mixin M; } mixin M; void f() { g(); }       | more than 500 levels deep
          void f() { static foreach (i; 0 .. 1_000_000) {} }               | more than 4096 rounds
          void g(int n)() { g!(2 * n); g!(2 * n + 1); } void f() { g!1; }  | instances of 'g'
          """)
  void endlessCodeStopsAtALimit(String text, String reason) throws InterruptedException {
    assertThat(Sources.read(text).facts()).contains(reason);
  }

  @Test
  void aRecursionWhoseEndIsUnknownStops() throws InterruptedException {
    String text =
        """
        bool done(int n) { return n > 3; }
        void g(int n)() { static if (!done(n)) { g!(2 * n); g!(2 * n + 1); } }
        void f() { g!1; }
        """;
    assertThat(Sources.read(text).facts()).contains("g!(64)").doesNotContain("g!(256)");
  }

  private static String nested(int depth) {
    return "int f() { return " + "(".repeat(depth) + "1" + ")".repeat(depth) + "; }";
  }
}
