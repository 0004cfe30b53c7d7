package dev.decorum.analysis.extraction;

import dev.decorum.facts.Log;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, and a log whose lines do not run into it. */
final class Progress implements Log {
  private static final String CLEAR_LINE = "\r\u001b[K";
  private static final int WIDTH = 72;
  private static final int REDRAW_MILLIS = 200;

  private final Log log;
  private final boolean shown;
  private volatile @Nullable ProgressBar bar;

  Progress(Log log, boolean shown) {
    this.log = log;
    this.shown = shown;
  }

  void start(int units) {
    if (shown && units > 1) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Parsing")
              .setInitialMax(units)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  void step() {
    ProgressBar current = bar;
    if (current != null) {
      current.step();
    }
  }

  void finish() {
    ProgressBar current = bar;
    synchronized (this) {
      draw("");
      bar = null;
    }
    if (current != null) {
      current.close();
    }
  }

  @Override
  public synchronized void notice(String line) {
    draw("");
    log.notice(line);
  }

  @Override
  public synchronized void detail(String line) {
    draw("");
    log.detail(line);
  }

  private synchronized void draw(String line) {
    if (bar != null) {
      System.err.print(CLEAR_LINE + line);
      System.err.flush();
    }
  }
}
