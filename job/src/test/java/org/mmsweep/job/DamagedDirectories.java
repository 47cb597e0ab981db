package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Damages copies of a directory in each format, and holds the commands to an undamaged one. */
final class DamagedDirectories {
  static final int NEWEST = 3;

  private final Path folder;
  private final Path newest;
  private final Path extended;

  /** All formats have the same sweep. */
  DamagedDirectories(Path folder) {
    this.folder = folder;
    newest = folder.resolve("newest");
    extended = folder.resolve("extended");
    for (int realizations : List.of(2, 3)) {
      Cli.ok(running(realizations), newest);
    }
    Cli.ok(running(4), extended);
  }

  static List<Object> running(int realizations) {
    Path sweep = StoredFormatTest.fixture(2).resolve("sweep.yaml");
    return List.of("run", sweep, "--realizations", realizations, "--out");
  }

  Path copy(int format) throws IOException {
    if (format < NEWEST) {
      Path out = StoredFormatTest.copy(format, folder);
      Cli.write(out, "report.html", "<html></html>");
      return out;
    }
    Path out = Files.createTempDirectory(folder, "copy");
    FileUtils.copyDirectory(newest.toFile(), out.toFile());
    return out;
  }

  /** The files at or under a path of a directory, in order. */
  static List<Path> files(Path out, String path) throws IOException {
    if (!Files.exists(out.resolve(path))) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(out.resolve(path))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Harms the first file under each path. Of the tables among them, the first is queried. */
  void harmAndRepair(int format, Harm harm, String table, String... others) throws IOException {
    Path out = copy(format);
    Path file = files(out, table).get(0);
    harm.to(file);
    for (String other : others) {
      for (Path first : files(out, other).stream().limit(1).toList()) {
        harm.to(first);
      }
    }
    assertThat(Cli.refusal("sql", out, "SELECT count(*) FROM " + table, "--format", "csv"))
        .contains(nameOf(out, file, format, harm), "repeat the run");
    assertRepaired(out);
  }

  /** Before format 3 no commit has the name of a file, so only its part can be missed. */
  static String nameOf(Path out, Path file, int format, Harm harm) {
    String name = out.relativize(file).toString();
    return format < NEWEST && harm == Harm.MISSING
        ? name.replaceFirst("(/part-00000-.*|-00000-c000.*)", "")
        : name;
  }

  void assertRepaired(Path out) throws IOException {
    Cli.ok(running(4), out);
    new Duck(out).assertSameAs(extended);
    new Duck(out).assertFlatAndUniform();
    assertThat(Cli.ok(running(4), out).err()).contains("Nothing to do");
  }
}
