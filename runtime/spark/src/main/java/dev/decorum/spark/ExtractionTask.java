package dev.decorum.spark;

import dev.decorum.analysis.extraction.Batch;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which holds one batch. */
final class ExtractionTask extends AbstractFunction1<Iterator<byte[]>, byte[]>
    implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    try {
      return Batch.extract(partition.next());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the worker is shutting down", e);
    }
  }
}
