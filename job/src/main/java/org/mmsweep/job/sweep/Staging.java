package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.Table;

/** Writes one table's part. */
interface Staging {
  Manifest.Part stage(Table table) throws IOException;

  /** Writes several tables side by side, as one alone seldom keeps all cores busy. */
  static List<Manifest.Part> together(List<Table> tables, Staging staging) throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(tables.size());
    try {
      List<Manifest.Part> parts = new ArrayList<>();
      for (Future<Manifest.Part> done :
          threads.invokeAll(
              tables.stream()
                  .<Callable<Manifest.Part>>map(table -> () -> staging.stage(table))
                  .toList())) {
        parts.add(done.get());
      }
      return parts;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while writing tables");
    } finally {
      threads.shutdown();
    }
  }
}
