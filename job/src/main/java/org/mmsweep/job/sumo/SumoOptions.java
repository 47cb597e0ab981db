package org.mmsweep.job.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;

/** The options of one of SUMO's programs, from a .sumocfg or the comment above what it wrote. */
public record SumoOptions(Map<String, String> values) {
  static final SumoOptions NONE = new SumoOptions(Map.of());

  static final String MESOSCOPIC =
      "a mesoscopic trace has no positions on lanes, and stacks vehicles at the start of each"
          + " stretch of road; simulate without --mesosim";

  static final String SAMPLED =
      "so only some vehicles are recorded, and the others do not block; record all, and choose"
          + " those with a radio by equipped_share";

  private static final Pattern OPTION = Pattern.compile("<([\\w.-]+)\\s+value=\"([^\"]*)\"");
  private static final String LIBSUMO = "libsumo";

  static SumoOptions inHeader(String comments) {
    Map<String, String> values = new HashMap<>();
    OPTION.matcher(comments).results().forEach(m -> values.put(m.group(1), m.group(2)));
    if (comments.contains("SUMO libsumo")) {
      values.put(LIBSUMO, "true");
    }
    return new SumoOptions(values);
  }

  static boolean isTrue(String text) {
    return text.matches("(?i)true|t|1|yes|on|x");
  }

  boolean has(String name) {
    return !values.getOrDefault(name, "").isBlank();
  }

  boolean isOn(String name) {
    return isTrue(values.getOrDefault(name, ""));
  }

  boolean isMesoscopic() {
    return isOn("mesosim") || isOn("meso-ltm");
  }

  private double number(String name) {
    return Numbers.parse(values.getOrDefault(name, ""));
  }

  /** How a trace that was written with these differs from all the traffic, as it was. */
  List<String> traceWarnings() {
    List<String> warnings = new ArrayList<>();
    if (isMesoscopic()) {
      warnings.add(MESOSCOPIC);
    }
    double share = number("device.fcd.probability");
    if (share >= 0 && share < 1) {
      warnings.add(quote("device.fcd.probability") + SAMPLED);
    }
    for (String name : List.of("device.fcd.explicit", "device.fcd.knownveh")) {
      if (has(name) && !(share >= 0)) {
        warnings.add(quote(name) + SAMPLED);
      }
    }
    for (String name : List.of("fcd-output.filter-edges.input-file", "fcd-output.filter-shapes")) {
      if (has(name)) {
        warnings.add(
            quote(name)
                + "so vehicles elsewhere neither take part nor block; check that the filter covers"
                + " all roads within participant_radius_m");
      }
    }
    boolean inDegrees = isOn("fcd-output.geo");
    String digits = inDegrees ? "precision.geo" : "precision";
    if (number(digits) < (inDegrees ? 6 : 1)) {
      warnings.add(quote(digits) + "so positions are rounded to a metre or worse; raise it");
    }
    if (has(LIBSUMO) || number("remote-port") > 0) {
      warnings.add(
          "SUMO ran under TraCI or libsumo; if a type was changed there, the trace does not show"
              + " it, and sizes are those of the files");
    }
    return warnings;
  }

  /** Likewise for its persons, who matter only where road users are counted. */
  List<String> personWarnings() {
    List<String> warnings = new ArrayList<>();
    String sampled = "so only some persons are recorded and counted; record all";
    double share = number("person-device.fcd.probability");
    if (share >= 0 && share < 1) {
      warnings.add(quote("person-device.fcd.probability") + sampled);
    } else if (has("person-device.fcd.explicit") && !(share >= 0)) {
      warnings.add(quote("person-device.fcd.explicit") + sampled);
    }
    if (has("person-fcd-output")) {
      warnings.add(
          quote("person-fcd-output")
              + "so the persons are in a file of their own, which is not read; record without that"
              + " option");
    }
    return warnings;
  }

  private String quote(String name) {
    return name + " is " + BadInput.quote(values.getOrDefault(name, "")) + ", ";
  }
}
