package org.mmsweep.job.own;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A scheduler's process. It and whatever it starts end with this object, or with the JVM. */
final class ChildProcess implements AutoCloseable {
  private static final int TAIL_LINES = 40;
  private static final int LONGEST_LINE = 1000;
  private static final int GRACE_MS = 500;

  private final Process process;
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private final Deque<String> tail = new ConcurrentLinkedDeque<>();
  private final Thread listener;
  private final Thread atExit = new Thread(this::kill);

  /** Starts it. Each line of its standard error also goes to {@code remarks}. */
  ChildProcess(List<String> command, Path folder, Consumer<String> remarks) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Spark has given out the cores already, and an order of hashing must not change a result.
    Map.of(
            "OMP_NUM_THREADS",
            "1",
            "OPENBLAS_NUM_THREADS",
            "1",
            "PYTHONHASHSEED",
            "0",
            "PYTHONUNBUFFERED",
            "1")
        .forEach(builder.environment()::putIfAbsent);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(atExit);
    listener = new Thread(() -> listen(remarks), "scheduler's standard error");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen(Consumer<String> remarks) {
    try (Reader errors = process.errorReader(UTF_8)) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c >= 0; ) {
        c = errors.read();
        if (c >= 0 && c != '\n') {
          line.append((char) c);
        }
        if (c == '\n' || line.length() == LONGEST_LINE || (c < 0 && !line.isEmpty())) {
          remarks.accept(line.toString());
          tail.add(line.toString());
          line.setLength(0);
          if (tail.size() > TAIL_LINES) {
            tail.remove();
          }
        }
      }
    } catch (IOException killed) {
      // The process has been ended, and the tail is complete.
    }
  }

  InputStream output() {
    return process.getInputStream();
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  /** Also notes its descendants, which cannot be found once it has died. */
  boolean isAlive() {
    process.descendants().forEach(family::add);
    return process.isAlive();
  }

  /** Its exit status, if it has ended or is about to. */
  OptionalInt status() {
    try {
      if (process.waitFor(GRACE_MS, TimeUnit.MILLISECONDS)) {
        listener.join(GRACE_MS);
        return OptionalInt.of(process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return OptionalInt.empty();
  }

  /** The last lines of its standard error. */
  List<String> tail() {
    return List.copyOf(tail);
  }

  private void kill() {
    isAlive();
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** Lets it see the end of its input first, unless it is stuck. */
  @Override
  public void close() {
    isAlive();
    Thread closer = new Thread(this::closeInput);
    closer.setDaemon(true);
    closer.start();
    status();
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook has nothing left to do.
    }
  }

  private void closeInput() {
    try {
      input().close();
    } catch (IOException dead) {
      // It reads no more in any case.
    }
  }
}
