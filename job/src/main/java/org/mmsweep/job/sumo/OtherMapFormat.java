package org.mmsweep.job.sumo;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Quoting;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.job.text.XmlReader;

/** Maps that are not SUMO's, each with the commands that make a network and polygons of it. */
enum OtherMapFormat {
  OSM("OpenStreetMap XML", "<osm$", Commands.OSM_NETWORK, Commands.OSM_POLYGONS),
  PBF(
      "OpenStreetMap PBF or O5M",
      ".{6}OSMHeader|\377\340\004o5m",
      "osmium cat FILE -o town.osm",
      OSM),
  OVERPASS(
      "OpenStreetMap JSON", "\\s*\\{.*(Overpass|\"osm3s\")", "download it as XML to town.osm", OSM),
  OPENDRIVE(
      "OpenDRIVE",
      "<OpenDRIVE$",
      "netconvert --opendrive-files FILE -o town.net.xml",
      "netconvert --opendrive-files FILE -o town.net.xml --polygon-output town.poly.xml"),
  MATSIM("a MATSim network", "<network$", "netconvert --matsim-files FILE -o town.net.xml", ""),
  PLAIN(
      "netconvert's plain XML",
      "<(nodes|edges)$",
      "netconvert -n town.nod.xml -e town.edg.xml -o town.net.xml",
      ""),
  SHAPEFILE(
      "part of a shapefile",
      "\\x00\\x00'\n|\003.{31}\\w|(PROJ|GEOG)CS\\[",
      Commands.SHAPEFILE_NETWORK,
      Commands.POLYCONVERT
          + "--shapefile-prefixes STEM --shapefile.use-running-id --type building"),
  GEOJSON(
      "GeoJSON or other JSON",
      "(\357\273\277)?\\s*[{\\[]",
      Commands.GDAL_NETWORK,
      Commands.POLYCONVERT + "--geojson-files FILE --type building"),
  KML("KML", "<kml$"),
  GML("GML", "<(FeatureCollection|CityModel)$"),
  GPX("GPX", "<gpx$"),
  GEOPACKAGE("a GeoPackage", "SQLite format 3"),
  FLATGEOBUF("FlatGeobuf", "fgb\003"),
  GEOPARQUET("Parquet", "PAR1");

  private static final class Commands {
    static final String POLYCONVERT = "polyconvert --net-file town.net.xml -o town.poly.xml ";
    static final String OSM_NETWORK = "netconvert --osm-files FILE -o town.net.xml";
    static final String OSM_POLYGONS = POLYCONVERT + "--osm-files FILE --osm.keep-full-type";
    static final String SHAPEFILE_NETWORK =
        "netconvert --shapefile-prefix STEM --shapefile.use-defaults-on-failure -o town.net.xml";
    static final String GDAL_NETWORK =
        "ogr2ogr roads.shp FILE, then " + SHAPEFILE_NETWORK.replace("STEM", "roads");
  }

  private final String label;

  /** Of the first bytes, or of XML its root as "&lt;name". */
  private final Pattern start;

  private final String toNetwork;
  private final String toPolygons;

  OtherMapFormat(String label, String start, String toNetwork, String toPolygons) {
    this.label = label;
    this.start = Pattern.compile(start, Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
    this.toNetwork = toNetwork;
    this.toPolygons = toPolygons;
  }

  /** One that must become town.osm first. */
  OtherMapFormat(String label, String start, String first, OtherMapFormat then) {
    this(
        label,
        start,
        first + ", then " + then.toNetwork.replace("FILE", "town.osm"),
        first + ", then " + then.toPolygons.replace("FILE", "town.osm"));
  }

  /** One that GDAL reads. */
  OtherMapFormat(String label, String start) {
    this(
        label,
        start,
        Commands.GDAL_NETWORK,
        "ogr2ogr -t_srs EPSG:4326 town.geojson FILE, then "
            + Commands.POLYCONVERT
            + "--geojson-files town.geojson --type building");
  }

  static void refuseAsNetwork(Path file) {
    refuse(file, "a SUMO network", format -> format.toNetwork);
  }

  static void refuseAsPolygons(Path file) {
    refuse(file, "SUMO's polygons", format -> format.toPolygons);
  }

  static void refuseAsTypes(Path file) {
    refuse(file, "a route or additional file of SUMO", format -> "");
  }

  static void refuseAsScenario(Path file) {
    refuse(file, "a .sumocfg", format -> "");
  }

  private static void refuse(Path file, String wanted, Function<OtherMapFormat, String> command) {
    String head = TextFile.head(file);
    boolean isXml = !head.startsWith("PAR1") && TextFile.isXml(file);
    String start = isXml ? "<" + XmlReader.rootOf(file) : head;
    Optional<OtherMapFormat> found =
        Stream.of(values()).filter(format -> format.start.matcher(start).lookingAt()).findFirst();
    if (found.isPresent() || !isXml) {
      String how = found.map(command).orElse("");
      throw new BadInput(
          file.toString(),
          found.map(format -> "is " + format.label + ", not ").orElse("is no XML, and so not ")
              + wanted
              + (how.isEmpty()
                  ? "; name the file that SUMO reads"
                  : "; convert it: " + filled(how, file)));
    }
  }

  private static String filled(String command, Path file) {
    return Pattern.compile("FILE|STEM")
        .matcher(command)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    Quoting.shell(
                        slot.group().equals("FILE")
                            ? file.toString()
                            : file.toString().replaceFirst("\\.\\w+$", ""))));
  }
}
