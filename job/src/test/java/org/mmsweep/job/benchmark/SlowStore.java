package org.mmsweep.job.benchmark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.apache.hadoop.util.functional.CallableRaisingIOE;

/**
 * The local disk as slow://, with delays that are assumed for an object store: 30 ms for each call
 * of the driver, and a rename copies at 50 MB/s. Calls from tasks are not delayed, as they spread
 * over the cluster. It prints its counts when the JVM ends.
 */
public final class SlowStore extends RawLocalFileSystem {
  /** A system property: the size that a rename takes each file of slots to have. */
  static final String SLOTS_BYTES = "slow.slotsBytes";

  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);
  private static final AtomicLong CALLS = new AtomicLong();
  private static final AtomicLong COPIED = new AtomicLong();
  private static final BusyClock WAITING = new BusyClock();

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    System.out.println(
                        "calls=" + CALLS + " copied=" + COPIED + " waited=" + WAITING.busyS())));
  }

  private static <T> T slowly(long bytes, CallableRaisingIOE<T> call) throws IOException {
    if (INSIDE.get()) {
      return call.apply();
    }
    COPIED.addAndGet(bytes);
    if (!Thread.currentThread().getName().startsWith("Executor task")) {
      CALLS.incrementAndGet();
      WAITING.begin();
      try {
        Thread.sleep(30 + bytes / 50_000);
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      } finally {
        WAITING.end();
      }
    }
    INSIDE.set(true);
    try {
      return call.apply();
    } finally {
      INSIDE.set(false);
    }
  }

  @Override
  public URI getUri() {
    return URI.create("slow:///");
  }

  @Override
  public String getScheme() {
    return "slow";
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    File file = slowly(0, () -> pathToFile(path));
    if (!file.exists()) {
      throw new FileNotFoundException(path.toString());
    }
    return new FileStatus(
        file.length(), file.isDirectory(), 1, 32 << 20, file.lastModified(), makeQualified(path));
  }

  @Override
  public boolean exists(Path path) throws IOException {
    return slowly(0, () -> pathToFile(path).exists());
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return slowly(0, () -> super.listStatus(path));
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    return slowly(0, () -> super.open(path, bufferSize));
  }

  /** A run renames no folder. */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    long bytes = pathToFile(from).length();
    return slowly(
        to.getParent().getName().equals("slots") ? Long.getLong(SLOTS_BYTES, bytes) : bytes,
        () -> super.rename(from, to));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return slowly(0, () -> super.delete(path, recursive));
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    return slowly(0, () -> super.mkdirs(path));
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int bufferSize, short copies, long blockSize, Progressable p)
      throws IOException {
    return slowly(0, () -> super.create(path, overwrite, bufferSize, copies, blockSize, p));
  }
}
