package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.MixedExpressionContext;
import dev.decorum.dlang.syntax.DParser.ModuleContext;
import dev.decorum.dlang.syntax.DParser.ModuleHeaderContext;
import java.util.List;

/**
 * Parses texts whose lines end with line feeds. Each method throws a {@link SyntaxError} at the
 * first mistake, and needs a thread with {@link Limits#STACK_BYTES}.
 */
public final class SourceParser {
  private SourceParser() {}

  /**
   * A parsed file.
   *
   * @param name what its {@code module} declaration says, or nothing
   * @param attributes every attribute in it that could be one of DIP 1012's, wherever it stands
   */
  public record ParsedModule(String name, List<Decl> members, List<Attribute> attributes) {}

  /** Parses a file. The bodies in a library are left until they are needed. */
  public static ParsedModule module(String text, SourceFiles.File file) {
    Tokens tokens = new Tokens(text);
    try {
      return module(new StrictParser(tokens, true), file);
    } catch (SyntaxError mistake) {
      // An earlier mistake may lie in a body, which only a parse in one pass meets first.
      return module(new StrictParser(tokens, false), file);
    }
  }

  /** Parses each body apart, so that its parse tree is garbage before the next one is made. */
  private static ParsedModule module(StrictParser parser, SourceFiles.File file) {
    ModuleContext module = parser.run(parser::module);
    Readers readers = new Readers(parser, file.base(), false);
    readers.defersBodies = !file.own();
    ModuleHeaderContext header = module.moduleHeader();
    return new ParsedModule(
        header == null ? "" : header.dottedName().getText(),
        readers.declarations.all(module.declaration()),
        readers.attributes);
  }

  /** Parses the text of a string mixin, all of which stands at the mixin's position. */
  public static List<Decl> declarations(String text, int at) {
    StrictParser parser = new StrictParser(new Tokens(text), false);
    return new Readers(parser, at, true)
        .declarations.all(parser.run(parser::mixedDeclarations).declaration());
  }

  /** Does for statements what {@link #declarations} does. */
  public static List<Stmt> statements(String text, int at) {
    StrictParser parser = new StrictParser(new Tokens(text), false);
    return new Readers(parser, at, true)
        .statements.all(parser.run(parser::mixedStatements).statement());
  }

  /** Does for an expression or a type what {@link #declarations} does. */
  public static Expr expression(String text, int at) {
    StrictParser parser = new StrictParser(new Tokens(text), false);
    MixedExpressionContext mixed = parser.run(parser::mixedExpression);
    Readers readers = new Readers(parser, at, true);
    return mixed.type() != null
        ? readers.types.type(mixed.type())
        : readers.expressions.expression(mixed.expression());
  }
}
