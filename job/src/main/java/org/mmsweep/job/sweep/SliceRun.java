package org.mmsweep.job.sweep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.own.Schedulers;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.model.Realization;

/** Simulates one task's slices on an executor, a few realizations at a time. */
final class SliceRun implements Iterator<Simulated> {
  private static final long NANOS_IN_ONE_GO = 20_000_000;

  private final Iterator<Slice> slices;
  private final long seed;
  private final ResultDirectory directory;
  private final Schedulers schedulers;

  private @Nullable Slice slice;
  private @Nullable Scenes scenes;
  private @Nullable PointSimulator simulation;
  private int next;
  private final Deque<Simulated> ready = new ArrayDeque<>();

  SliceRun(List<Slice> slices, long seed, ResultDirectory directory, Schedulers schedulers) {
    this.schedulers = schedulers;
    this.slices = slices.iterator();
    this.seed = seed;
    this.directory = directory;

    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> closeScenes());
  }

  @Override
  public boolean hasNext() {
    return !ready.isEmpty() || (slice != null && next < slice.to()) || slices.hasNext();
  }

  @Override
  public Simulated next() {
    TaskContext.get().killTaskIfInterrupted();
    if (!ready.isEmpty()) {
      return ready.remove();
    }
    long start = System.nanoTime();
    if (slice == null || simulation == null || next == slice.to()) {
      closeScenes();
      slice = slices.next();
      next = slice.from();
      simulation = new PointSimulator(slice.point(), seed, schedulers, remark -> {});
      try {
        scenes = new Scenes(simulation, Manifest.Entry.REVISION, directory);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return simulation.inOneGo(
        () -> simulateSome(requireNonNull(slice), requireNonNull(scenes), start));
  }

  /** Simulates at least one realization, and returns the first. */
  private Simulated simulateSome(Slice of, Scenes from, long start) {
    try {
      for (long began = start;
          ready.isEmpty() || (next < of.to() && began - start < NANOS_IN_ONE_GO);
          began = System.nanoTime()) {
        Frame frame = from.frame(next);
        Realization result = from.simulate(frame, next);
        ready.add(
            Simulated.of(of.point(), next++, frame.timeS(), result, System.nanoTime() - began));
      }
      return ready.remove();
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
