package dev.decorum.analysis.extraction;

import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.Scratch;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Units on their way to another machine, and their facts on the way back. */
public final class Batch {
  private Batch() {}

  /**
   * Extracts a batch with the front ends on this machine's class path.
   *
   * @throws InputException if this machine lacks a tool, or the sources
   */
  public static byte[] extract(byte[] batch) throws IOException, InterruptedException {
    return extract(
        batch,
        new FrontEnds(
            ServiceLoader.load(FrontEnd.class, Batch.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList()));
  }

  static byte[] extract(byte[] batch, FrontEnds frontEnds)
      throws IOException, InterruptedException {
    Decoder in = new Decoder(BlockKind.BATCH, batch);
    Path home = Path.of(in.path());
    RecordedLog log = new RecordedLog();
    ExtractionSettings settings =
        new ExtractionSettings(home, home, log)
            .jobs(1)
            .timeLimit(Duration.ofMillis(in.digest()))
            .memoryLimit(in.digest())
            .shareWork(in.number() != 0);
    List<Unit> units = in.list(in::unit);
    FileDigests files = new FileDigests();
    for (Harvest.Input source : in.list(() -> Harvest.Input.read(in))) {
      if (files.of(source.path()) != source.digest()) {
        throw differs(source.path());
      }
    }
    try (Scratch scratch = new Scratch()) {
      return extract(units, frontEnds, settings.workplace(scratch.folder(), log), files, log);
    }
  }

  private static byte[] extract(
      List<Unit> units,
      FrontEnds frontEnds,
      Workplace workplace,
      FileDigests files,
      RecordedLog log)
      throws IOException, InterruptedException {
    Parts parts = new Parts(workplace.scratch());
    Harvest[] harvests = new Harvest[units.size()];
    new LocalHarvester(frontEnds, workplace, parts, files, true)
        .harvest(units, (index, harvest) -> harvests[index] = harvest);
    List<Long> distinct =
        Arrays.stream(harvests).flatMap(harvest -> harvest.parts().stream()).distinct().toList();
    Encoder out = new Encoder().texts(log.notices).texts(log.details).number(distinct.size());
    for (long part : distinct) {
      out.bytes(parts.block(part));
    }
    out.number(units.size());
    for (int i = 0; i < units.size(); i++) {
      out.text(frontEnds.of(units.get(i)).toolchain(units.get(i), workplace));
      harvests[i].write(out);
    }
    return out.block(BlockKind.BATCH_RESULT);
  }

  static byte[] encode(List<Unit> units, Workplace workplace, FileDigests files) {
    Encoder out =
        new Encoder()
            .text(workplace.home().toString())
            .digest(workplace.timeLimit().toMillis())
            .digest(workplace.memoryLimit())
            .number(workplace.sharesWork() ? 1 : 0)
            .number(units.size());
    units.forEach(out::unit);
    List<String> sources =
        units.stream().flatMap(unit -> unit.sources().stream()).map(Path::toString).toList();
    out.number(sources.size());
    sources.forEach(source -> out.text(source).digest(files.of(source)));
    return out.block(BlockKind.BATCH);
  }

  static InputException differs(String file) {
    return new InputException(
        "a worker does not see %s as this machine does; give the workers this checkout at this path"
            .formatted(file));
  }

  /** One unit's harvest, and the toolchain that the other machine used for it. */
  record Result(String toolchain, Harvest harvest) {}

  /** Reads what {@link #extract(byte[])} returned, and hands its facts to {@code parts}. */
  static List<Result> decode(
      byte[] result, Parts parts, Consumer<String> notices, Consumer<String> details)
      throws UnreadableException {
    Decoder in = new Decoder(BlockKind.BATCH_RESULT, result);
    in.texts().forEach(notices);
    in.texts().forEach(details);
    in.list(() -> parts.add(in.bytes()));
    return in.list(() -> new Result(in.text(), Harvest.read(in)));
  }

  private static final class RecordedLog implements Log {
    final List<String> notices = Collections.synchronizedList(new ArrayList<>());
    final List<String> details = Collections.synchronizedList(new ArrayList<>());

    @Override
    public void notice(String line) {
      notices.add(line);
    }

    @Override
    public void detail(String line) {
      details.add(line);
    }
  }
}
