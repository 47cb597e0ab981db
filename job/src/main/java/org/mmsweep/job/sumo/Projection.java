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

  private final @Nullable CoordinateTransform transform;

  Projection(String definition, String place) {
    transform = definition.equals(SIMPLE) ? null : transform(definition, place);
  }

  static String utm(double longitude) {
    return "+proj=utm +datum=WGS84 +zone=" + Math.min(60, (int) (longitude + 180) / 6 + 1);
  }

  static boolean mayNeedGrid(String definition) {
    return definition.matches("(?s).*(\\+datum=(?!WGS84|NAD83)|\\+nadgrids=(?!@null)).*");
  }

  private static CoordinateTransform transform(String definition, String place) {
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
