package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.own.Schedulers;
import org.mmsweep.job.own.Trial;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.model.Realization;

/** Simulates one task's slices on an executor, one realization at a time. */
final class SliceRun implements Iterator<Simulated> {
  private final Iterator<Slice> slices;
  private final long seed;
  private final ResultDirectory directory;
  private final Schedulers schedulers;

  private @Nullable Slice slice;
  private @Nullable Scenes scenes;
  private int next;

  SliceRun(List<Slice> slices, long seed, ResultDirectory directory, Schedulers schedulers) {
    this.schedulers = schedulers;
    this.slices = slices.iterator();
    this.seed = seed;
    this.directory = directory;

    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> closeScenes());
  }

  @Override
  public boolean hasNext() {
    return (slice != null && next < slice.to()) || slices.hasNext();
  }

  @Override
  public Simulated next() {
    TaskContext.get().killTaskIfInterrupted();
    long start = System.nanoTime();
    try {
      if (slice == null || scenes == null || next == slice.to()) {
        closeScenes();
        slice = slices.next();
        scenes =
            new Scenes(
                new Trial(slice.point(), seed, schedulers, remark -> {}),
                Manifest.Entry.REVISION,
                directory);
        next = slice.from();
      }
      Frame frame = scenes.frame(next);
      Realization result = scenes.simulate(frame, next);
      return Simulated.of(slice.point(), next++, frame.timeS(), result, System.nanoTime() - start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void closeScenes() {
    try {
      if (scenes != null) {
        scenes.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
