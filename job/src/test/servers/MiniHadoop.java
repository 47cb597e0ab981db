import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * HDFS and YARN on loopback, until standard input ends. In the folder that the argument names it
 * writes conf/, for clients, and then the URI of HDFS to "ready".
 */
public final class MiniHadoop {
  private static final String LOOPBACK = "127.0.0.1";

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    System.setProperty("test.build.data", folder.toString());
    MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(onLoopback(), folder.resolve("hdfs").toFile()).build();
    hdfs.waitActive();
    String uri = "hdfs://" + LOOPBACK + ":" + hdfs.getNameNodePort();

    Configuration settings = onLoopback();
    Map.of(
            "fs.defaultFS", uri,
            "yarn.nodemanager.pmem-check-enabled", "false",
            "yarn.nodemanager.vmem-check-enabled", "false",
            "yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage", "100",
            "yarn.scheduler.capacity.root.queues", "default",
            "yarn.scheduler.capacity.root.default.capacity", "100",
            "yarn.scheduler.capacity.maximum-am-resource-percent", "1")
        .forEach(settings::set);
    MiniYARNCluster yarn = new MiniYARNCluster("mmsweep", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    yarn.waitForNodeManagersToConnect(120_000);

    Configuration client = new Configuration(false);
    for (String key :
        List.of(
            "fs.defaultFS",
            YarnConfiguration.RM_ADDRESS,
            YarnConfiguration.RM_SCHEDULER_ADDRESS,
            YarnConfiguration.RM_WEBAPP_ADDRESS)) {
      client.set(key, yarn.getConfig().get(key));
    }
    Path conf = Files.createDirectories(folder.resolve("conf"));
    for (String file : List.of("core-site.xml", "yarn-site.xml")) {
      try (OutputStream out = Files.newOutputStream(conf.resolve(file))) {
        client.writeXml(out);
      }
    }
    Files.move(Files.writeString(folder.resolve("almost"), uri), folder.resolve("ready"));
    System.in.readAllBytes();
    yarn.stop();
    System.exit(0);
  }

  /** Hadoop's servers listen on all addresses by default. */
  private static Configuration onLoopback() {
    Configuration settings = new YarnConfiguration();
    for (String host :
        List.of(
            "yarn.resourcemanager.hostname",
            "yarn.resourcemanager.bind-host",
            "yarn.nodemanager.hostname",
            "yarn.nodemanager.bind-host",
            "yarn.timeline-service.hostname",
            "yarn.timeline-service.bind-host",
            "dfs.namenode.rpc-bind-host",
            "dfs.namenode.servicerpc-bind-host",
            "dfs.namenode.http-bind-host",
            "dfs.datanode.hostname")) {
      settings.set(host, LOOPBACK);
    }
    for (String address :
        List.of(
            "dfs.namenode.http-address",
            "dfs.datanode.address",
            "dfs.datanode.http.address",
            "dfs.datanode.ipc.address")) {
      settings.set(address, LOOPBACK + ":0");
    }
    return settings;
  }
}
