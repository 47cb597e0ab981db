package org.mmsweep.job.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.model.Parameter;
import org.mmsweep.model.Parameters;

/**
 * The parameters that tell some points apart, and their values as a reader wants them. Built-in
 * priorities and users' schedulers share one axis, and a file goes by its name where that is
 * enough.
 */
final class Labels {
  private final List<Parameter<?>> varying;
  private final Map<String, Long> versionsByName;

  Labels(List<Point> points) {
    List<Parameter<?>> all = Point.varying(points);
    varying =
        all.stream()
            .filter(p -> !p.equals(Parameters.PRIORITY) || !all.contains(Catalog.SCHEDULER))
            .toList();
    versionsByName =
        points.stream()
            .filter(point -> point.has(Catalog.SCHEDULER))
            .map(point -> point.text(Catalog.SCHEDULER))
            .distinct()
            .collect(Collectors.groupingBy(Point::nameIn, Collectors.counting()));
  }

  List<Parameter<?>> varying() {
    return varying;
  }

  String of(Point point, Parameter<?> parameter) {
    String text = point.text(parameter);
    if (!parameter.equals(Catalog.SCHEDULER)) {
      return text;
    }
    if (!point.has(parameter)) {
      return point.text(Parameters.PRIORITY);
    }
    return versionsByName.getOrDefault(Point.nameIn(text), 0L) > 1 ? text : Point.nameIn(text);
  }
}
