package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mmsweep.job.text.Json;

/** An unmodified distribution of Spark: the one in the pyspark package. */
class DistributionIT {
  private static final String IMAGE_JAR = "/opt/mmsweep/mmsweep.jar";

  @TempDir Path folder;
  private Path spark;
  private final Map<String, JsonNode> created = new ConcurrentHashMap<>();

  @BeforeEach
  void findSpark() throws Exception {
    spark = Tools.python(folder, "pyspark");
  }

  @Test
  void theManualsSparkSubmitLineGivesTheRowsOfTheLauncher() throws Exception {
    String line =
        Files.readAllLines(Cli.HOME.resolve("docs/cluster.md")).stream()
            .filter(text -> text.startsWith("spark-submit "))
            .findFirst()
            .orElseThrow();
    for (String name : List.of("job", "conf")) {
      Files.createSymbolicLink(folder.resolve(name), Cli.HOME.resolve(name));
    }
    String path = spark.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    new Shell(folder, Map.of("PATH", path, "SPARK_HOME", "" + spark), "bash", "-c", line)
        .finish()
        .succeeded();
    Cli.ok("run", Cli.conf("quick.yaml"), "--out", folder.resolve("local"));
    new Duck(folder.resolve("results/quick")).assertSameAs(folder.resolve("local"));
  }

  @Test
  void theKubernetesPodHasTheImagesJarAndTheVolumeAndNoSecret() throws Exception {
    Path out = folder.resolve("out");
    HttpServer api =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    api.createContext("/", this::create);
    api.start();
    Cli submitted;
    try {
      submitted =
          new Shell(
                  folder,
                  Map.of("SPARK_HOME", "" + spark, "KUBECONFIG", "" + folder.resolve("none")),
                  Cli.HOME.resolve("deploy/submit"),
                  List.of("--properties-file", Cli.HOME.resolve("deploy/kubernetes.conf")),
                  List.of("--master", "k8s://http://127.0.0.1:" + api.getAddress().getPort()),
                  List.of("--conf", "spark.kubernetes.submission.waitAppCompletion=false"),
                  List.of(RemoteStore.SWEEP, "--out", out, "--conf", "spark.my.secret=hide-me"))
              .finish();
    } finally {
      api.stop(0);
    }
    assertThat(submitted.status()).isEqualTo(1); // as nothing has run the pod
    assertThat(created).as(submitted.err()).containsKeys("Pod", "ConfigMap");
    JsonNode pod = created.get("Pod").get("spec");
    JsonNode driver = pod.get("containers").get(0);
    assertThat(pod.get("serviceAccountName").asText()).isEqualTo("spark");
    assertThat(pod.findValuesAsText("claimName")).containsExactly("mmsweep-results");
    assertThat(driver.get("image").asText()).isEqualTo("mmsweep");
    assertThat(driver.findValuesAsText("mountPath")).contains("/results");
    assertThat(pod.toString()).doesNotContain("hide-me");
    assertThat(created.get("ConfigMap").get("data").get("spark.properties").asText())
        .contains(
            "spark.my.secret=hide-me",
            "spark.jars.ivy=/tmp/",
            "executor.volumes.persistentVolumeClaim.results.mount.path=/results");
    assertThat(Cli.HOME.resolve("deploy/Dockerfile")).content().contains(" " + IMAGE_JAR + "\n");

    List<String> arguments = List.of(Json.MAPPER.treeToValue(driver.get("args"), String[].class));
    assertThat(arguments).containsSequence("--class", Main.class.getName(), "local://" + IMAGE_JAR);
    Cli.ok(arguments.subList(arguments.indexOf("local://" + IMAGE_JAR) + 1, arguments.size()));
    Cli.ok(RemoteStore.SWEEP, "--out", folder.resolve("local"));
    new Duck(out).assertSameAs(folder.resolve("local"));
  }

  /** As an API server does, answers with the object that it was given. */
  private void create(HttpExchange exchange) throws IOException {
    JsonNode object = Json.MAPPER.readTree(exchange.getRequestBody());
    if (object.get("metadata") instanceof ObjectNode metadata) {
      metadata.put("uid", "uid-" + created.size());
      created.put(object.get("kind").asText(), object);
      byte[] body = object.toString().getBytes(UTF_8);
      exchange.getResponseHeaders().add("Content-Type", "application/json");
      exchange.sendResponseHeaders(201, body.length);
      exchange.getResponseBody().write(body);
    } else {
      exchange.sendResponseHeaders(404, -1);
    }
    exchange.close();
  }
}
