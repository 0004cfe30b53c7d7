package dev.decorum.datalog.store;

import java.util.Arrays;
import java.util.List;

/**
 * An {@code eqrel} in space linear in its elements. It keeps a relation of each element and its
 * class, and rules join two rows of that for a pair. When classes merge, the rows of the smaller
 * one die and are written anew, which puts every new pair into the next delta.
 */
public final class Equivalence {
  /** The pairs that rules have derived since the last {@link #absorb}. */
  public final Relation pending = new Relation(2, List.of());

  private final Relation members;
  private final Interner elements = new Interner(1);
  private int[] classOf = {};
  private int[] rowOf = {};
  private int[] classSize = {};

  /** Links the elements of each class into a ring. */
  private int[] nextInClass = {};

  public Equivalence(Relation members) {
    this.members = members;
  }

  public void absorb() {
    int[] cells = pending.cells();
    for (int row = 0; row < pending.size(); row++) {
      int one = element(cells[2 * row]);
      int other = element(cells[2 * row + 1]);
      if (classOf[one] != classOf[other]) {
        merge(classOf[one], classOf[other]);
      }
    }
    pending.clear();
  }

  public long pairCount() {
    long pairs = 0;
    for (int element = 0; element < classSize.length; element++) {
      pairs += classOf[element] == element ? (long) classSize[element] * classSize[element] : 0;
    }
    return pairs;
  }

  /** Spells out every pair. */
  public Relation pairs() {
    Relation pairs = new Relation(2, List.of());
    int[] pair = new int[2];
    for (int element = 0; element < elements.size(); element++) {
      pair[0] = elements.get(element, 0);
      int other = element;
      do {
        pair[1] = elements.get(other, 0);
        pairs.append(pair, 1);
        other = nextInClass[other];
      } while (other != element);
    }
    pairs.complete();
    return pairs;
  }

  private int element(int value) {
    int known = elements.size();
    int element = elements.intern(value);
    if (element == known) {
      if (element == classOf.length) {
        int length = Relation.grown(element);
        classOf = Arrays.copyOf(classOf, length);
        rowOf = Arrays.copyOf(rowOf, length);
        classSize = Arrays.copyOf(classSize, length);
        nextInClass = Arrays.copyOf(nextInClass, length);
      }
      classSize[element] = 1;
      nextInClass[element] = element;
      place(element, element);
    }
    return element;
  }

  private void merge(int one, int other) {
    int larger = classSize[one] >= classSize[other] ? one : other;
    int smaller = one + other - larger;
    int element = smaller;
    do {
      members.kill(rowOf[element]);
      place(element, larger);
      element = nextInClass[element];
    } while (element != smaller);
    classSize[larger] += classSize[smaller];
    int afterLarger = nextInClass[larger];
    nextInClass[larger] = nextInClass[smaller];
    nextInClass[smaller] = afterLarger;
  }

  private void place(int element, int newClass) {
    classOf[element] = newClass;
    rowOf[element] = members.size();
    members.append(new int[] {elements.get(element, 0), newClass}, 1);
  }
}
