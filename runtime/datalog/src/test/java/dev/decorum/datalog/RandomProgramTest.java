package dev.decorum.datalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RandomProgramTest {
  private static final int SCALE = Integer.getInteger("decorum.seeds", 1);

  @Test
  void smallProgramsAgreeWithTheNaiveEvaluator() {
    int tuples = 0;
    for (int seed = 0; seed < 500 * SCALE; seed++) {
      tuples += check(new RandomProgram(seed, false), seed, true);
    }
    assertThat(tuples).isGreaterThan(3000);
  }

  /** These are large enough for threads, bitmaps and sorted indexes. */
  @Test
  void largeProgramsAgreeWithTheNaiveEvaluator() {
    int tuples = 0;
    for (int seed = 0; seed < 40 * SCALE; seed++) {
      tuples += check(new RandomProgram(seed, true), seed, false);
    }
    assertThat(tuples).isGreaterThan(10_000);
  }

  private static int check(RandomProgram random, int seed, boolean prove) {
    NaiveEvaluator expected = new NaiveEvaluator(random);
    Program program = Programs.load(random.text());
    Program magic = Programs.load(".pragma \"magic-transform\" \"*\"\n" + random.text());
    Solution alone = run(program, random).threads(1).solve();
    Solution shared = run(program, random).threads(4).solve();
    Solution demanded = run(magic, random).solve();
    Solution proved = prove ? run(program, random).keepProofs().solve() : alone;
    int tuples = 0;
    for (int relation = RandomProgram.INPUTS; relation < random.arities.size(); relation++) {
      String name = "r" + relation;
      String where = name + " of seed " + seed + "\n" + random.text();
      List<String> rows = Programs.rows(alone.tuples(name));
      assertThat(rows.stream().sorted().toList()).as(where).isEqualTo(expected.rows(relation));
      assertThat(Programs.rows(shared.tuples(name))).as(where).isEqualTo(rows);
      assertThat(Programs.rows(demanded.tuples(name)).stream().sorted().toList())
          .as(where)
          .isEqualTo(expected.rows(relation));
      Set<Proof> sound = new HashSet<>();
      for (int row = 0; prove && row < rows.size(); row++) {
        checkProof(proved.prove(name, row), new HashSet<>(), sound, where);
      }
      tuples += rows.size();
    }
    return tuples;
  }

  private static void checkProof(Proof proof, Set<Proof> open, Set<Proof> sound, String where) {
    if (sound.contains(proof)) {
      return;
    }
    assertThat(open.add(proof)).as("a circular proof in %s", where).isTrue();
    assertThat(proof.rule().isEmpty()).as(where).isEqualTo(proof.tuple().declaration().input());
    proof.premises().forEach(premise -> checkProof(premise, open, sound, where));
    sound.add(proof);
  }

  private static Run run(Program program, RandomProgram random) {
    Run run = program.newRun();
    for (int relation = 0; relation < RandomProgram.INPUTS; relation++) {
      int[] cells = random.inputs.get(relation);
      run.input("r" + relation, cells, cells.length / random.arities.get(relation));
    }
    return run;
  }
}
