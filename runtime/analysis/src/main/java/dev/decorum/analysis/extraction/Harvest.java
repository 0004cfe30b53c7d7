package dev.decorum.analysis.extraction;

import java.util.ArrayList;
import java.util.List;

/**
 * One extracted unit.
 *
 * @param parts the digests of its facts, which {@link Parts} holds
 * @param sources the user's own files that it read
 * @param inputs all that its facts depend on; empty unless it may be cached
 */
record Harvest(List<Long> parts, List<String> sources, List<Input> inputs) {
  /** A path, and its {@link FileDigests digest} when the unit was extracted. */
  record Input(String path, long digest) {
    static Input read(Decoder in) throws UnreadableException {
      return new Input(in.path(), in.digest());
    }
  }

  static Harvest read(Decoder in) throws UnreadableException {
    return new Harvest(in.digests(), in.paths(), in.list(() -> Input.read(in)));
  }

  void write(Encoder out) {
    out.digests(parts).texts(sources).number(inputs.size());
    inputs.forEach(input -> out.text(input.path).digest(input.digest));
  }

  Harvest withPart(long part) {
    List<Long> more = new ArrayList<>(parts);
    more.add(part);
    return new Harvest(more, sources, inputs);
  }

  Harvest notToBeCached() {
    return new Harvest(parts, sources, List.of());
  }
}
