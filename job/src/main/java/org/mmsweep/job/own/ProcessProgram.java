package org.mmsweep.job.own;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Scheduler;

/** A scheduler in a process of its own: a Python file under our host, or any executable. */
final class ProcessProgram implements Program {
  private static final List<String> HOST_FILES =
      List.of("__init__.py", "_host.py", "_known.py", "_policy.py", "_wire.py");

  /** The scheduler's folder goes last on the path, so that a file called random.py does no harm. */
  private static final String START_HOST =
      "import sys; sys.path = [sys.argv[1], *filter(None, sys.path)]; sys.mmsweep_host = True;"
          + " from mmsweep._host import main; main(sys.argv[2])";

  private final Path folder;
  private final ProblemMessage problem;
  private final ChildProcess child;
  private final Protocol protocol;
  private boolean served;

  ProcessProgram(String name, Path folder, ProblemMessage problem, Consumer<String> remarks) {
    this.folder = folder;
    this.problem = problem;
    boolean isPython = Bundle.is(name, ".py");
    String file = folder.resolve(name).toString();
    String python = System.getenv().getOrDefault("MMSWEEP_PYTHON", "python3");
    try {
      child =
          new ChildProcess(
              isPython
                  ? List.of(python, "-B", "-c", START_HOST, host().toString(), file)
                  : List.of(file),
              folder,
              remarks);
    } catch (IOException e) {
      throw new SchedulerFailure(
          "cannot be started: "
              + String.valueOf(e.getMessage()).replace(folder + "/", "")
              + (isPython
                  ? "; every executor needs python3 with NumPy, or MMSWEEP_PYTHON set to one"
                  : "; check its #! line, or that it was built for this machine"));
    }
    protocol =
        isPython
            ? new ArrayProtocol(child.output(), child.input())
            : new JsonProtocol(child.output(), child.input());
  }

  /** The folder of the Python package, as this jar holds it. */
  private static Path host() {
    return UnpackedBundle.shared(
            "python",
            () -> {
              Map<String, byte[]> files = new HashMap<>();
              for (String name : HOST_FILES) {
                try (InputStream in =
                    requireNonNull(Program.class.getResourceAsStream("python/mmsweep/" + name))) {
                  files.put("mmsweep/" + name, in.readAllBytes());
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              }
              return new Bundle("mmsweep", files, Map.of(), null);
            })
        .folder();
  }

  @Override
  public Scheduler forCycle(Knowledge start) {
    try {
      protocol.begin(problem.of(start));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (known, slot) -> {
      try {
        protocol.tell(known);
        protocol.await(known).applyTo(known, slot);
        served = served || child.isAlive(); // by now it has started what it needs
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  @Override
  public boolean isAlive() {
    return child.isAlive();
  }

  @Override
  public String explain(Throwable failure) {
    boolean silent = failure instanceof IOException || failure instanceof UncheckedIOException;
    OptionalInt status = child.status();
    String cause = String.valueOf(failure.getMessage());
    if (silent) {
      cause =
          status.isPresent()
              ? "its process ended with status " + status.getAsInt()
              : "its process closed its standard input or output";
    }
    List<String> tail = child.tail();
    return (cause
            + (tail.isEmpty() ? "" : "\nIts standard error ends with:\n" + String.join("\n", tail)))
        .replace(folder + "/", "");
  }

  @Override
  public void close() {
    child.close();
  }
}
