package org.mmsweep.job.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.apache.spark.launcher.JavaModuleOptions;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.sweep.Request;
import org.mmsweep.job.sweep.SparkSetup;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Json;

/**
 * A run that waits in its result directory for a remote driver: the jar, the checked sweep and the
 * cut traces. The directory is the one place that the submitter and the cluster surely share. The
 * driver leaves its output and exit status there, which spark-submit would not pass on.
 */
record Submission(FileSystem fs, Path location) {
  record Order(String directory, Request request) {}

  record Ending(int status, String out, String err) {}

  static Submission stage(Request request, ResultDirectory directory) throws IOException {
    Submission submission =
        new Submission(directory.fs(), directory.work("submission-" + UUID.randomUUID()));
    for (Site site : request.sites()) {
      submission.upload(
          new Path(new Path(URI.create(request.siteFolder())), site.key()), site.key());
    }
    submission.upload(new Path(URI.create(SparkSetup.ownJar().orElseThrow())), "mmsweep.jar");
    submission.write(
        "order.json",
        new Order(
            directory.root().toString(),
            new Request(
                request.sweep(),
                request.sites(),
                submission.location.toUri().toString(),
                request.overwrite(),
                request.schedulers())));
    return submission;
  }

  /** Three lines: this folder, its jar, and the JVM options that a standalone driver would lack. */
  String forSubmitScript() {
    return location
        + "\n"
        + new Path(location, "mmsweep.jar").toUri()
        + "\n"
        + JavaModuleOptions.defaultModuleOptions();
  }

  Order order() throws IOException {
    return read("order.json", Order.class)
        .orElseThrow(
            () ->
                new BadInput(
                    location.toString(),
                    "the driver does not see the submission; --out must be a place that all"
                        + " machines share"));
  }

  void end(Ending ending) throws IOException {
    write("ending.json", ending);
  }

  /** How the run ended, if the driver has said so. Only then is the submission removed. */
  Optional<Ending> collect() throws IOException {
    Optional<Ending> ending = read("ending.json", Ending.class);
    if (ending.isPresent() && location.getName().startsWith("submission-")) {
      fs.delete(location, true);
    }
    return ending;
  }

  private void upload(Path source, String name) throws IOException {
    FileUtil.copy(
        source.getFileSystem(fs.getConf()),
        source,
        fs,
        new Path(location, name),
        false,
        fs.getConf());
  }

  private void write(String name, Object value) throws IOException {
    try (OutputStream out = fs.create(new Path(location, name))) {
      Json.MAPPER.writeValue(out, value);
    }
  }

  private <T> Optional<T> read(String name, Class<T> type) throws IOException {
    try (InputStream in = fs.open(new Path(location, name))) {
      return Optional.of(Json.MAPPER.readValue(in, type));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }
}
