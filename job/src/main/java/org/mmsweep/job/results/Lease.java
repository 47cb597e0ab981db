package org.mmsweep.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.Path;

/**
 * A lock for file systems that have none: its holder rewrites a file at every beat. A newcomer
 * watches that file, and takes over if it stands still for six beats. No clocks are compared.
 */
final class Lease implements DirectoryLock {
  static final Duration USUAL_BEAT = Duration.ofSeconds(5);
  private static final int BEATS_UNTIL_DEAD = 6;

  private final ResultDirectory directory;
  private final Path file;
  private final String holder = UUID.randomUUID().toString();
  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> beating;
  private long beats;

  Lease(ResultDirectory directory, Duration beat) throws IOException {
    this.directory = directory;
    file = directory.work("lease");
    Optional<String> found = read();
    for (int waited = 0; found.isPresent() && waited < BEATS_UNTIL_DEAD; waited++) {
      sleep(beat);
      Optional<String> now = read();
      if (now.isPresent() && !now.equals(found)) {
        throw DirectoryLock.inUse(directory);
      }
      found = now;
    }
    write();
    sleep(beat.dividedBy(5)); // of two that start together, the later writer wins
    if (!isOurs()) {
      throw DirectoryLock.inUse(directory);
    }
    beating =
        heart.scheduleWithFixedDelay(
            this::beat, beat.toMillis(), beat.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void beat() {
    try {
      if (!heart.isShutdown()
          && read().filter(text -> !text.isEmpty() && !text.startsWith(holder)).isEmpty()) {
        write();
      }
    } catch (IOException passing) {
      // The next beat tries again, and confirm() stops a run that has lost its lease meanwhile.
    }
  }

  @Override
  public synchronized void confirm() throws IOException {
    if (!isOurs()) {
      throw new IOException(directory + ": another run has taken the directory over");
    }
  }

  private boolean isOurs() throws IOException {
    return read().orElse("").startsWith(holder);
  }

  private Optional<String> read() throws IOException {
    try (InputStream in = directory.fs().open(file)) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (FileNotFoundException free) {
      return Optional.empty();
    }
  }

  private void write() throws IOException {
    try (OutputStream out = directory.fs().create(file, true)) {
      out.write((holder + " " + beats++).getBytes(UTF_8));
    }
  }

  private static void sleep(Duration duration) throws IOException {
    try {
      Thread.sleep(duration.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the lease");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    beating.cancel(false);
    heart.shutdown();
    if (isOurs()) {
      directory.fs().delete(file, false);
    }
  }
}
