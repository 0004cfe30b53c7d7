package dev.decorum.analysis.extraction;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Request;
import dev.decorum.facts.Table;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A front end that needs no compiler: a source's text is its one fact. */
final class WordFrontEnd implements FrontEnd {
  String toolchain = "words 1";

  /** Runs after a source has been read. */
  Runnable meanwhile = () -> {};

  static Unit unitOf(Path file) {
    return new Unit("words", file, file.getParent(), List.of(file), List.of("-flag"));
  }

  Extractor extractor(ExtractionSettings settings) {
    return new Extractor(List.of(this), sources -> new FactWriter().finish(), settings.jobs(1));
  }

  /** Returns the texts of a program's sources. */
  static List<String> wordsIn(Program program) {
    Table words = program.facts().tables().get("word");
    return IntStream.range(0, words.rows())
        .mapToObj(row -> program.facts().symbols().strings().get(words.get(row, 1)))
        .toList();
  }

  @Override
  public String language() {
    return "words";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("txt");
  }

  @Override
  public List<Unit> plan(Request request) {
    return request.files().stream().map(WordFrontEnd::unitOf).toList();
  }

  @Override
  public String toolchain(Unit unit, Workplace workplace) {
    return toolchain;
  }

  @Override
  public Extraction extract(Unit unit, Workplace workplace) {
    FactWriter facts = new FactWriter();
    try {
      facts.add(
          "word", facts.site(unit.name(), 1, 1), Files.readString(unit.name()), facts.entity(7));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    facts.endFragment(unit.name().hashCode());
    workplace.log().notice("read " + unit.name().getFileName());
    meanwhile.run();
    return new Extraction(facts.finish(), unit.sources(), unit.sources(), List.of(), true);
  }
}
