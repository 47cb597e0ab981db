package org.mmsweep.job.own;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mmsweep.model.schedule.Scheduler;

/** A bundle in a temporary folder, with a class loader over it. */
final class UnpackedBundle implements Closeable {
  /** The name of that loader, by which a stack trace tells the user's frames from ours. */
  static final String LOADER = "scheduler";

  /** Tasks share these, so that the JVM compiles a scheduler once. */
  private static final Map<String, UnpackedBundle> SHARED = new ConcurrentHashMap<>();

  private final Path folder;
  private final URLClassLoader loader;

  UnpackedBundle(Bundle bundle) throws IOException {
    folder = Files.createTempDirectory("mmsweep-scheduler").toRealPath();
    List<URL> classPath = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (Map<String, byte[]> files : List.of(bundle.files(), bundle.classes())) {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, entry.getValue()).toFile().setExecutable(true);
        if (Bundle.is(entry.getKey(), ".jar")) {
          classPath.add(file.toUri().toURL());
        }
      }
    }
    loader =
        new URLClassLoader(LOADER, classPath.toArray(URL[]::new), Scheduler.class.getClassLoader());
  }

  /** The one copy in this JVM, which lasts as long as that does. */
  static UnpackedBundle shared(String key, Supplier<Bundle> bundle) {
    return SHARED.computeIfAbsent(
        key,
        absent -> {
          try {
            UnpackedBundle unpacked = new UnpackedBundle(bundle.get());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(unpacked.folder)));
            return unpacked;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  Path folder() {
    return folder;
  }

  ClassLoader loader() {
    return loader;
  }

  static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What is left is in the system's temporary folder, and harms no result.
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
    delete(folder);
  }
}
