package dev.decorum.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FactStoreTest {
  private final FactStore store = new FactStore();

  private static UnitFacts unitWithSharedFunction(String ownName) {
    FactWriter writer = new FactWriter();
    writer.add("function", writer.entity(42), "shared");
    writer.endFragment(7);
    Term own = writer.entity();
    writer.add("function", own, ownName);
    writer.add("calls", own, writer.entity(42), writer.site(Path.of("/old/a.c"), 3, 9));
    writer.add("extremes", Integer.MIN_VALUE, -1, Integer.MAX_VALUE);
    return writer.finish();
  }

  private void load(UnitFacts facts) {
    store.load("a.c", "c", List.of(facts), path -> path.replace("/old/", "/new/"));
  }

  @Test
  void loadsASharedFragmentOnceAndJoinsCallsToIt() {
    load(unitWithSharedFunction("left"));
    load(unitWithSharedFunction("right"));

    Table calls = store.tables().get("calls");
    assertThat(store.tables().get("function").rows()).isEqualTo(3);
    assertThat(calls.get(0, 0)).isNotEqualTo(calls.get(1, 0));
    assertThat(calls.get(0, 1)).isEqualTo(calls.get(1, 1));
  }

  @Test
  void keepsNumbersAndRelocatesPaths() {
    load(unitWithSharedFunction("left"));

    assertThat(store.tables().get("extremes").cells())
        .startsWith(Integer.MIN_VALUE, -1, Integer.MAX_VALUE);
    assertThat(store.sourceMap().positionOf(store.tables().get("calls").get(0, 2)))
        .isEqualTo(new Position("/new/a.c", 3, 9));
  }

  @Test
  void refusesEveryTruncation() {
    byte[] whole = unitWithSharedFunction("left").bytes();
    for (int length = 0; length < whole.length; length++) {
      UnitFacts cut = new UnitFacts(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> load(cut)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void mutatedFactsLoadOrAreRefusedButNeverCrash() {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = unitWithSharedFunction("left").bytes();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        new FactStore().load("a.c", "c", List.of(new UnitFacts(bytes)), UnaryOperator.identity());
      } catch (InputException expected) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
