package dev.decorum.bench;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.analysis.extraction.Extractor;
import dev.decorum.analysis.extraction.Shard;
import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Log;
import dev.decorum.facts.Request;
import dev.decorum.facts.Term;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The facts that the clang plugin would export for a C++ program of any size, as a bundle.
 *
 * <p>Each function makes six calls on average. Most go to near functions below it, as within a
 * library, and one in fifty goes anywhere, which closes cycles. One function in a hundred is
 * nonblocking, and one in two hundred throws.
 *
 * <p>Usage: {@code GeneratedProgram FUNCTIONS BUNDLE}
 */
public final class GeneratedProgram implements FrontEnd {
  private static final int FUNCTIONS_PER_UNIT = 2_000;
  private static final int MOST_CALLS = 12;
  private static final int MEAN_CALL_DISTANCE = 3_000;
  private static final int LINES_PER_FUNCTION = MOST_CALLS + 3;

  private final int functions;

  private GeneratedProgram(int functions) {
    this.functions = functions;
  }

  public static void main(String[] arguments) throws InterruptedException {
    GeneratedProgram program = new GeneratedProgram(Integer.parseInt(arguments[0]));
    Path bundle = Path.of(arguments[1]).toAbsolutePath();
    Path folder = bundle.resolveSibling("");
    ExtractionSettings settings = new ExtractionSettings(folder, folder, Log.SILENT).cache(null);
    new Extractor(List.of(program), sources -> new FactWriter().finish(), settings)
        .writeShard(program.unitsIn(folder), new Shard(1, 1), bundle);
  }

  @Override
  public String language() {
    return "c";
  }

  @Override
  public Set<String> extensions() {
    return Set.of();
  }

  @Override
  public List<Unit> plan(Request request) {
    return unitsIn(request.directory());
  }

  @Override
  public String toolchain(Unit unit, Workplace workplace) {
    return "generated";
  }

  @Override
  public Extraction extract(Unit unit, Workplace workplace) {
    int first = Integer.parseInt(unit.arguments().get(0));
    SplittableRandom random = new SplittableRandom(first);
    FactWriter facts = new FactWriter();
    for (int f = first; f < Math.min(functions, first + FUNCTIONS_PER_UNIT); f++) {
      addFunction(facts, f, unit.name(), 1 + (f - first) * LINES_PER_FUNCTION, random);
    }
    return new Extraction(facts.finish(), List.of(), List.of(), List.of(), true);
  }

  private List<Unit> unitsIn(Path folder) {
    return IntStream.iterate(0, first -> first < functions, first -> first + FUNCTIONS_PER_UNIT)
        .mapToObj(
            first -> {
              Path file = folder.resolve("unit" + first + ".cpp");
              return new Unit("c", file, folder, List.of(file), List.of(String.valueOf(first)));
            })
        .toList();
  }

  private void addFunction(FactWriter facts, int f, Path file, int line, SplittableRandom random) {
    Term body = facts.fragment();
    Term declaration = facts.site(file, line, 6);
    facts.add("function", facts.entity(f), "space" + f % 977 + "::Type" + f / 13 + "::method" + f);
    facts.add("c_function", body, facts.entity(f), facts.site(file, line, 6));
    facts.add("c_declaration", body, 0, declaration);
    facts.add("c_definition", body, facts.site(file, line, 1));
    if (random.nextInt(100) == 0) {
      facts.add("c_written", declaration, "nonblocking");
      facts.add("c_trait", body, "nothrow");
    }
    int calls = random.nextInt(MOST_CALLS + 1);
    for (int call = 1; call <= calls; call++) {
      facts.add(
          "c_call", body, facts.entity(calleeOf(f, random)), facts.site(file, line + call, 3));
    }
    if (random.nextInt(200) == 0) {
      facts.add("c_construct", body, facts.site(file, line + calls + 1, 3), "throw", "");
    }
    facts.endFragment(f + 1L);
  }

  private int calleeOf(int caller, SplittableRandom random) {
    if (random.nextInt(50) == 0) {
      return random.nextInt(functions);
    }
    return Math.max(0, caller - (int) (random.nextExponential() * MEAN_CALL_DISTANCE));
  }
}
