package dev.decorum.dlang;

import dev.decorum.dlang.ldc.Ldc;
import dev.decorum.facts.Extraction;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Reads D from source. One unit is a dub package, or all the modules outside any. */
public final class DFrontEnd implements FrontEnd {
  static final String LANGUAGE = "d";

  private @Nullable Ldc ldc;

  @Override
  public String language() {
    return LANGUAGE;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("d");
  }

  @Override
  public List<Unit> plan(Request request) {
    return Planner.plan(request);
  }

  @Override
  public String toolchain(Unit unit, Workplace workplace) {
    try {
      Ldc compiler = ldc(workplace);
      return compiler.release()
          + "\n"
          + compiler.imports()
          + "\n"
          + new TreeSet<>(compiler.versions());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return "";
    }
  }

  @Override
  public Extraction extract(Unit unit, Workplace workplace) throws InterruptedException {
    FutureTask<Extraction> task = new FutureTask<>(new UnitReader(unit, ldc(workplace), workplace));
    DeepThreads.newThread(task).start();
    try {
      return DeepThreads.await(task);
    } finally {
      task.cancel(true);
    }
  }

  private synchronized Ldc ldc(Workplace workplace) throws InterruptedException {
    if (ldc == null) {
      ldc = Ldc.find(workplace.scratch());
      if (ldc.library() == null) {
        workplace
            .log()
            .notice(
                "no ldc2 with its library is on the PATH, so Phobos and druntime cannot be imported, and only the basics of object.d are known; install ldc");
      }
    }
    return ldc;
  }
}
