package org.mmsweep.job.results;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.mmsweep.job.text.BadInput;

/** Keeps a second run out of a result directory. A dead run's lock does not block the next. */
interface DirectoryLock extends Closeable {

  /** Takes the lock, or refuses with a {@link BadInput} if another run has it. */
  static DirectoryLock take(ResultDirectory directory) throws IOException {
    Optional<File> local = directory.local();
    return local.isPresent()
        ? new SystemLock(directory, local.get().toPath().resolve(ResultDirectory.WORK + "/lock"))
        : new Lease(directory, Lease.USUAL_BEAT);
  }

  static BadInput inUse(ResultDirectory directory) {
    return new BadInput(
        directory.toString(),
        "is in use by another run; wait for it, stop it, or name another folder");
  }

  /** Fails if another run has taken over. */
  default void confirm() throws IOException {}
}
