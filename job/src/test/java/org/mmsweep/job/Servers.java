package org.mmsweep.job;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Real servers on 127.0.0.1, each a process of its own, which end when this is closed. */
final class Servers {
  private static final Path SOURCES = Path.of("src/test/servers").toAbsolutePath();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Path STANDALONE = Cli.HOME.resolve("deploy/loopback-cluster");

  private final Path folder;
  private final List<Shell> started = new ArrayList<>();

  Servers(Path folder) {
    this.folder = folder;
  }

  /** Starts HDFS and YARN, and returns the URI of HDFS. Clients' settings are in hadoop/conf. */
  String hadoop() throws Exception {
    Path home = Files.createDirectory(folder.resolve("hadoop"));
    String classPath = fetch("hadoop") + File.pathSeparator + Cli.HOME.resolve("job/target/jars/*");
    start(
            home,
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-cp",
            classPath,
            SOURCES.resolve("MiniHadoop.java"),
            home)
        .await(() -> Files.exists(home.resolve("ready")));
    return Files.readString(home.resolve("ready"));
  }

  /** Starts S3Proxy, and returns its endpoint. */
  String s3Proxy(String bucket, String key, String secret) throws Exception {
    int port = freePort();
    Path properties =
        Cli.write(
            folder,
            "s3proxy.conf",
            String.join(
                "\n",
                "s3proxy.endpoint=http://127.0.0.1:" + port,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.ignore-unknown-headers=true", // the checksum of a bulk delete
                "s3proxy.identity=" + key,
                "s3proxy.credential=" + secret,
                "jclouds.provider=transient",
                "jclouds.identity=" + key,
                "jclouds.credential=" + secret));
    start(folder, JAVA, "-cp", fetch("s3"), "org.gaul.s3proxy.Main", "--properties", properties)
        .await(() -> listens(port));
    return withBucket(port, bucket, key, secret);
  }

  /** Starts moto's S3, which has conditional writes, and returns its endpoint. */
  String moto(String bucket, String key, String secret) throws Exception {
    Tools.python(folder, "moto", "flask");
    int port = freePort();
    start(folder, "python3", "-m", "moto.server", "--host", "127.0.0.1", "--port", port)
        .await(() -> listens(port));
    return withBucket(port, bucket, key, secret);
  }

  private String withBucket(int port, String bucket, String key, String secret) throws Exception {
    String endpoint = "http://127.0.0.1:" + port;
    Shell.run(
            folder,
            List.of("curl", "--silent", "--show-error", "--fail", "--noproxy", "*"),
            List.of("--aws-sigv4", "aws:amz:us-east-1:s3", "--user", key + ":" + secret),
            List.of("--header", "x-amz-content-sha256: UNSIGNED-PAYLOAD"),
            List.of("--request", "PUT", endpoint + "/" + bucket))
        .succeeded();
    return endpoint;
  }

  /** Starts a Spark master and two workers, whose files are in cluster/, and returns its URL. */
  String standalone() throws Exception {
    Map<String, String> anyPort = Map.of("MMSWEEP_MASTER_PORT", "0");
    return new Shell(folder, anyPort, STANDALONE, "start", folder.resolve("cluster"))
        .finish()
        .succeeded()
        .out()
        .strip();
  }

  /** Has Maven fetch a profile of servers/pom.xml, and returns its class path. */
  private String fetch(String profile) throws Exception {
    Path jars = folder.resolve(profile + "-jars");
    Shell.run(
            folder,
            List.of("mvn", "-B", "-q", "-f", SOURCES.resolve("pom.xml"), "-P" + profile),
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
            "-DoutputDirectory=" + jars)
        .succeeded();
    return jars + "/*";
  }

  private Shell start(Path home, Object... command) throws IOException {
    Shell server = new Shell(home, Map.of(), command);
    started.add(server);
    return server;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static boolean listens(int port) throws InterruptedException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      TimeUnit.MILLISECONDS.sleep(100);
      return false;
    }
  }

  void close() throws Exception {
    for (Shell server : started) {
      server.process.descendants().forEach(ProcessHandle::destroyForcibly);
      server.process.destroyForcibly().waitFor();
    }
    if (Files.exists(folder.resolve("cluster"))) {
      Shell.run(folder, STANDALONE, "stop", folder.resolve("cluster")).succeeded();
    }
  }
}
