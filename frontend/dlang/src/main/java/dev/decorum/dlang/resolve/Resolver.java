package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.syntax.SourceFiles;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The parts of the resolver, which call one another, and the state that they share. */
public final class Resolver {
  /** Evaluations inside one another, through aliases, templates and {@code auto} functions. */
  private static final int DEEPEST_EVALUATION = 30_000;

  /** Evaluations for one function or constant, with all that it is the first to need. */
  private static final int MOST_STEPS = 5_000_000;

  public final SourceFiles files;
  public final Declarer declarer = new Declarer(this);
  public final Declarations declarations = new Declarations(this);
  public final Functions functions = new Functions(this);
  public final Aggregates aggregates = new Aggregates(this);
  public final Overrides overrides = new Overrides(this);
  public final CoreAttributes attributes = new CoreAttributes(this);
  public final Requirements requirements = new Requirements(this);
  public final Conditions conditions;

  final ModuleSource modules;
  final Lookup lookup = new Lookup(this);
  final Names names = new Names(this);
  final Expressions expressions = new Expressions(this);
  final TypeSyntax types = new TypeSyntax(this);
  final Members members = new Members(this);
  final Properties properties = new Properties(this);
  final Calls calls = new Calls(this);
  final Construction construction = new Construction(this);
  final Overloading overloading = new Overloading(this);
  final Templates templates = new Templates(this);
  final CallDeduction callDeduction = new CallDeduction(this);
  final SequenceTemplates sequenceTemplates = new SequenceTemplates(this);
  final LibraryModels libraryModels = new LibraryModels(this);
  final Speculation speculation = new Speculation(this);
  final Traits traits = new Traits(this);
  final Operators operators = new Operators(this);
  final OperatorOverloads overloads = new OperatorOverloads(this);
  final Assignments assignments = new Assignments(this);
  final Indexing indexing = new Indexing(this);
  final Casts casts = new Casts(this);
  final Conversions conversions = new Conversions(this);
  final Transfers transfers = new Transfers(this);
  final Lifetimes lifetimes = new Lifetimes(this);
  final Lambdas lambdas = new Lambdas(this);
  final Statements statements = new Statements(this);
  final Locals locals = new Locals(this);
  final Loops loops = new Loops(this);

  /** Where events go. */
  Body body = new Body(null);

  /** Whether the code being evaluated may never be compiled, as in {@code is(typeof(...))}. */
  boolean tentative;

  private int depth;
  private int steps;

  public Resolver(SourceFiles files, ModuleSource modules, Set<String> versions) {
    this.files = files;
    this.modules = modules;
    conditions = new Conditions(this, versions);
  }

  public boolean isOwn(int at) {
    return at > 0 && files.fileOf(at).own();
  }

  /** Evaluates something that never runs, such as a type or a constant. */
  <T> T aside(Supplier<T> evaluation) {
    return in(new Body(null), evaluation);
  }

  <T> T in(Body other, Supplier<T> evaluation) {
    Body outer = body;
    body = other;
    try {
      return evaluation.get();
    } finally {
      body = outer;
    }
  }

  <T> T tentatively(boolean unsure, Supplier<T> evaluation) {
    boolean outer = tentative;
    tentative = unsure;
    try {
      return evaluation.get();
    } finally {
      tentative = outer;
    }
  }

  /** Takes one step of an evaluation, within the limits. */
  <T> T step(Supplier<T> evaluation) {
    steps = depth == 0 ? 0 : steps + 1;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (depth >= DEEPEST_EVALUATION || steps > MOST_STEPS) {
      throw Unresolved.limit("a compile-time evaluation that is too deep or too long");
    }
    depth++;
    try {
      return evaluation.get();
    } catch (IndexOutOfBoundsException | ClassCastException | NullPointerException fault) {
      // Code that no compiler accepts can break what the resolver takes for granted.

      throw Unresolved.because(
          "a fault in the resolver",
          fault
              + " at "
              + Arrays.stream(fault.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("dev.decorum"))
                  .limit(2)
                  .toList());
    } finally {
      depth--;
    }
  }
}
