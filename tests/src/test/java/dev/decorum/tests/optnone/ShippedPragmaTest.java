package dev.decorum.tests.optnone;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import dev.decorum.tests.optnone.RegionProgram.Answer;
import dev.decorum.tests.optnone.RegionProgram.Dagger;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares our pragma under {@code cc} with {@code #pragma clang optimize} in a plain clang. */
class ShippedPragmaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theyDifferOnlyWhereClangDepartsFromTheSpecification(long seed) {
    RegionProgram program = new RegionProgram(seed, 1500);
    Terminal plain = Terminal.in(folder).with("DECORUM_CC_FACTS", "off");
    Map<String, Emitted> ours =
        compile(program, "optnone on", "optnone off", plain.through(Terminal.LAUNCHER, "cc"));
    Map<String, Emitted> clangs = compile(program, "optimize off", "optimize on", plain);

    assertThat(ours.keySet()).isEqualTo(clangs.keySet());
    Set<Dagger> met = EnumSet.noneOf(Dagger.class);
    List<String> lines = program.text().lines().toList();
    for (Emitted function : ours.values()) {
      Answer answer = new Answer(false, null);
      String shown = function.symbol();
      if (!function.place().isEmpty()) {
        int line = Integer.parseInt(function.place().substring("unit.cpp:".length()));
        answer = program.answersByLine.get(line);
        shown += " on line " + line + ": " + lines.get(line - 1);
      }
      assertThat(function.isOptnone()).as("optnone of %s", shown).isEqualTo(answer.optnone());
      if (clangs.get(function.symbol()).isOptnone() != function.isOptnone()) {
        assertThat(answer.dagger()).as("the reason that clang differs on %s", shown).isNotNull();
        met.add(answer.dagger());
      }
    }
    assertThat(met).containsExactly(Dagger.values());
    assertThat(ours.values().stream().map(Emitted::place).distinct())
        .hasSizeGreaterThan(program.answersByLine.size() * 9 / 10);
  }

  private Map<String, Emitted> compile(
      RegionProgram program, String opener, String closer, Terminal terminal) {
    Decorum.in(folder)
        .write(
            "unit.cpp",
            program
                .text()
                .replace(RegionProgram.OPEN, "#pragma clang " + opener)
                .replace(RegionProgram.CLOSE, "#pragma clang " + closer));
    String module = terminal.through("clang++-22", "-std=c++20", "unit.cpp").output(Emitted.TO_IR);
    return Emitted.in(module).stream().collect(toMap(Emitted::symbol, function -> function));
  }
}
