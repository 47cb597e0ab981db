package org.mmsweep.job.own;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.model.schedule.Scheduler;

/** Compiles a scheduler in Java, and finds its class. None of the user's code runs here. */
final class JavaBuild {
  private static final int MOST_ERRORS = 10;
  private static final int MOST_CHARACTERS = 10_000_000;

  private JavaBuild() {}

  static Bundle bundle(List<Path> paths, Map<String, byte[]> files) throws IOException {
    Path main = paths.get(0);
    List<Path> jars =
        paths.stream().filter(path -> Bundle.is(Bundle.nameOf(path), ".jar")).toList();
    List<Path> sources =
        paths.stream().filter(path -> Bundle.is(Bundle.nameOf(path), ".java")).toList();
    Map<String, byte[]> classes = sources.isEmpty() ? Map.of() : compile(sources, jars);
    Bundle unnamed = new Bundle(Bundle.nameOf(main), files, classes, null);
    try (UnpackedBundle unpacked = new UnpackedBundle(unnamed)) {
      String className =
          choose(main, jars.contains(main) ? entriesOf(main) : classes.keySet(), unpacked.loader());
      return new Bundle(unnamed.name(), files, classes, className);
    }
  }

  private static Map<String, byte[]> compile(List<Path> sources, List<Path> jars)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput(
          sources.get(0).toString(),
          "this Java has no compiler; use a JDK, or give the scheduler as a jar");
    }
    Path output = Files.createTempDirectory("mmsweep-classes");
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      manager.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(Stream.of(modelsJar()), jars.stream()).toList());
      manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
      // The executors' Java may be older than this one.
      List<String> options = List.of("--release", "17", "-g", "-proc:none", "-Xlint:none");
      if (!compiler
          .getTask(
              null, manager, diagnostics, options, null, sources.stream().map(Source::new).toList())
          .call()) {
        throw failure(sources.get(0), diagnostics);
      }
      Map<String, byte[]> classes = new TreeMap<>();
      try (Stream<Path> written = Files.walk(output)) {
        for (Path file : written.filter(Files::isRegularFile).toList()) {
          classes.put(output.relativize(file).toString(), Files.readAllBytes(file));
        }
      }
      return classes;
    } finally {
      UnpackedBundle.delete(output);
    }
  }

  private static Path modelsJar() {
    return Path.of(
        URI.create(Scheduler.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static BadInput failure(Path main, DiagnosticCollector<JavaFileObject> diagnostics) {
    List<String> errors =
        diagnostics.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .limit(MOST_ERRORS)
            .map(
                each ->
                    (each.getSource() instanceof Source source
                            ? BadInput.place(source.path, each.getLineNumber())
                            : main)
                        + ": "
                        + each.getMessage(Locale.ROOT))
            .toList();
    return new BadInput(main.toString(), "does not compile:\n" + String.join("\n", errors));
  }

  private static List<String> entriesOf(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (IOException e) {
      throw new BadInput(jar.toString(), "is not a jar (" + e.getMessage() + "); build it again");
    }
  }

  /** The class that is named as the file is, or else the only scheduler. */
  private static String choose(Path main, Collection<String> entries, ClassLoader loader) {
    List<Class<?>> found = new ArrayList<>();
    String unloadable = "";
    for (String entry : entries) {
      try {
        if (entry.endsWith(".class") && !entry.contains("-")) {
          Class<?> type =
              Class.forName(entry.replaceFirst("\\.class$", "").replace('/', '.'), false, loader);
          if (Scheduler.class.isAssignableFrom(type)
              && type.getClassLoader() == loader
              && !Modifier.isAbstract(type.getModifiers())
              && type.getCanonicalName() != null) {
            found.add(type);
          }
        }
      } catch (ClassNotFoundException | LinkageError e) {
        unloadable = " (" + entry + " cannot be loaded: " + e.getMessage() + ")";
      }
    }
    String stem = Bundle.nameOf(main).replaceFirst("\\.\\w+$", "");
    List<Class<?>> named =
        found.stream().filter(type -> type.getSimpleName().equalsIgnoreCase(stem)).toList();
    if (named.size() == 1 || found.size() == 1) {
      return (named.size() == 1 ? named : found).get(0).getName();
    }
    throw new BadInput(
        main.toString(),
        found.isEmpty()
            ? "has no class that implements Scheduler or Weigher of org.mmsweep.model.schedule"
                + unloadable
                + "; see docs/own-scheduler.md"
            : "has several schedulers ("
                + Names.some(found.stream().map(Class::getSimpleName).toList(), 5)
                + "); name the file after the one to run");
  }

  /** A source in whatever encoding and under whatever name it was saved. */
  private static final class Source extends SimpleJavaFileObject {
    private final Path path;
    private final String text;

    Source(Path path) {
      super(path.toUri(), Kind.SOURCE);
      this.path = path;
      text = TextFile.read(path, MOST_CHARACTERS, "scheduler");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
