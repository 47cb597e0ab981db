package org.mmsweep.job.sumo;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.mmsweep.job.text.BadInput;

/** A network's {@code projParameter}, which turns WGS 84 degrees into metres. */
final class Projection {
  /** SUMO's name for its own, which scales degrees by constants. */
  private static final String SIMPLE = "-";

  private static final Pattern UTM_CODE =
      Pattern.compile("(?i)(?:\\+init=)?epsg:(326|327|258)(\\d\\d)");

  /** These say nothing of the plane, or name files. */
  private static final Pattern IGNORED =
      Pattern.compile("\\+(type|geoidgrids|geoid_crs|vunits|nadgrids|wktext)(=\\S*)?");

  /** What Proj4J 1.4.1 takes, and then places metres to thousands of kilometres from PROJ. */
  private static final Pattern MISPLACED =
      Pattern.compile(
          "\\+proj=(eqc|ortho|gnom|poly)\\b|\\+(rf|R)=|\\+units=link"
              + "|^(?=.*\\+proj=merc\\b).*\\+lat_ts=[-+0.]*[1-9]"
              + "|^(?=.*\\+proj=stere\\b)(?!.*\\+lat_ts=).*\\+lat_0=-?90");

  /** The others that agree with PROJ to 2 cm in the EPSG systems that use them. */
  private static final Pattern COMPARED =
      Pattern.compile(
          "\\+proj=(utm|e?tmerc|merc|somerc|lcc|aea|laea|aeqd|sterea?|cass|krovak|nzmg)\\b");

  private final @Nullable CoordinateTransform transform;

  Projection(String definition, String place) {
    transform = definition.equals(SIMPLE) ? null : transform(definition, place);
  }

  static String utm(double longitude) {
    return "+proj=utm +datum=WGS84 +zone=" + Math.min(60, (int) (longitude + 180) / 6 + 1);
  }

  static boolean isUncompared(String definition) {
    return definition.contains("+proj=") && !COMPARED.matcher(definition).find();
  }

  static boolean mayNeedGrid(String definition) {
    return definition.matches("(?s).*(\\+datum=(?!WGS84|NAD83)|\\+nadgrids=(?!@null)).*");
  }

  private static CoordinateTransform transform(String definition, String place) {
    if (MISPLACED.matcher(definition).find()) {
      throw new BadInput(
          place,
          "Proj4J computes the projection "
              + BadInput.quote(definition)
              + " wrongly; give the trace, the polygons and junction in the map's metres, or make"
              + " the network with --proj.utm");
    }
    Matcher code = UTM_CODE.matcher(definition);
    String plain =
        code.matches()
            ? "+proj=utm +datum=WGS84 +zone="
                + Integer.parseInt(code.group(2))
                + (code.group(1).equals("327") ? " +south" : "")
            : IGNORED.matcher(definition).replaceAll("").strip();
    try {
      CRSFactory systems = new CRSFactory();
      return new CoordinateTransformFactory()
          .createTransform(
              systems.createFromParameters("degrees", "+proj=longlat +datum=WGS84"),
              systems.createFromParameters("map", plain));
    } catch (RuntimeException e) { // Proj4J reports a bad definition in many ways
      throw new BadInput(
          place,
          "the projection "
              + BadInput.quote(definition)
              + " is not one that Proj4J can use; spell it as \"+proj=...\", or write the trace and"
              + " the polygons in metres");
    }
  }

  /**
   * To the millimetre, which hides the last bits in which JDKs differ; NaN if there is no image.
   */
  double[] project(double longitude, double latitude) {
    ProjCoordinate xy = new ProjCoordinate(Double.NaN, Double.NaN);
    if (Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90) {
      try {
        xy =
            transform == null
                ? new ProjCoordinate(
                    longitude * 111_320 * StrictMath.cos(Math.toRadians(latitude)),
                    latitude * 111_136)
                : transform.transform(new ProjCoordinate(longitude, latitude), xy);
      } catch (RuntimeException outsideItsDomain) {
        return new double[] {Double.NaN, Double.NaN};
      }
    }
    return new double[] {Math.rint(xy.x * 1000) / 1000, Math.rint(xy.y * 1000) / 1000};
  }
}
