package org.mmsweep.job;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk under a scheme of its own, which like S3A has no locks and will not rename over a
 * file. It can fill up.
 */
public final class FailingFileSystem extends RawLocalFileSystem {
  /** What a command needs to know the scheme. */
  static final List<String> OPTIONS =
      List.of("--conf", "spark.hadoop.fs.failing.impl=" + FailingFileSystem.class.getName());

  private static final AtomicInteger MOVES_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  static void failAfter(int moves) {
    MOVES_LEFT.set(moves);
  }

  @Override
  public URI getUri() {
    return URI.create("failing:///");
  }

  @Override
  public String getScheme() {
    return "failing";
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  /** The local status would look its permissions up by a file: URI. */
  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus status = super.getFileStatus(path);
    return new FileStatus(
        status.getLen(),
        status.isDirectory(),
        1,
        status.getBlockSize(),
        status.getModificationTime(),
        status.getPath());
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (pathToFile(to).isFile()) {
      throw new FileAlreadyExistsException(to.toString());
    }
    if (MOVES_LEFT.getAndDecrement() <= 0) {
      throw new IOException("No space left on device");
    }
    return super.rename(from, to);
  }
}
