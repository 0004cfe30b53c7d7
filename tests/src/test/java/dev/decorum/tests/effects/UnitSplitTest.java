package dev.decorum.tests.effects;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Property test: how a program is divided into units changes no finding and no chain. */
class UnitSplitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anySplitGivesTheSameFindings(int seed) {
    CppProgram program = new CppProgram(seed, CppProgram.Purpose.SPLIT);
    Decorum.in(folder).write("program.h", String.join("\n", program.header) + "\n");

    JsonNode whole = findingsOf(program, 1, new Random(seed));
    assertThat(whole.size()).isGreaterThan(5);
    for (int units : new int[] {2, 7}) {
      assertThat(findingsOf(program, units, new Random(seed)).toPrettyString())
          .isEqualTo(whole.toPrettyString());
    }
  }

  private JsonNode findingsOf(CppProgram program, int unitCount, Random random) {
    List<StringBuilder> units = new ArrayList<>();
    for (int i = 0; i < unitCount; i++) {
      units.add(new StringBuilder("#include \"../program.h\"\n"));
    }
    for (int i = 0; i < program.definitions.size(); i++) {
      // The directive keeps a definition's position the same in whichever unit it lands.
      units
          .get(random.nextInt(unitCount))
          .append("#line %d \"program.cpp\"\n%s\n".formatted(i + 1, program.definitions.get(i)));
    }
    Decorum decorum = Decorum.in(folder);
    String split = "split" + unitCount;
    for (int i = 0; i < unitCount; i++) {
      decorum.write(split + "/unit" + i + ".cpp", units.get(i).toString());
    }
    return decorum
        .run("check", "--format=json", "--no-cache", split, "--", "-std=c++20")
        .json()
        .get("findings");
  }
}
