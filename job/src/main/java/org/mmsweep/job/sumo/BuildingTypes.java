package org.mmsweep.job.sumo;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;

/**
 * Which polygons are walls. A name stands for the type itself and for those that go on after a dot,
 * and a minus before it leaves them out. The longest name that fits decides.
 */
public final class BuildingTypes {
  /** The type of a polygon that has none. */
  public static final String UNTYPED = "untyped";

  private static final String BUILDING = "building";
  private static final String ALL = "all";

  /** OpenStreetMap's values of building=* under which no walls stand in the street. */
  private static final Set<String> WITHOUT_WALLS =
      Set.of(
          ("roof carport canopy awning shelter gazebo pergola bridge" // open below
                  + " cellar basement underground" // below the street
                  + " no none proposed planned demolished destroyed razed removed") // not there
              .split(" ", -1));

  private final List<String> names;

  /** From a value in its one spelling; by default, the buildings. */
  public BuildingTypes(Optional<String> chosen) {
    names = List.of(chosen.orElse(BUILDING).split(",", -1));
  }

  /** The one spelling of a list of names. A list that only leaves out starts from the buildings. */
  public static String normalize(String text) {
    List<String> names =
        Stream.of(text.toLowerCase(Locale.ROOT).split(",", -1))
            .map(name -> name.strip().replaceFirst("^\\*$", ALL).replaceFirst("\\.?\\*$", ""))
            .toList();
    if (names.contains("") || names.contains("-")) {
      throw new IllegalArgumentException(BadInput.quote(text) + " has an empty name");
    }
    boolean onlyLeavesOut = names.stream().allMatch(name -> name.startsWith("-"));
    return Stream.concat(names.stream(), onlyLeavesOut ? Stream.of(BUILDING) : Stream.empty())
        .distinct()
        .sorted()
        .collect(joining(","));
  }

  static boolean isBuilding(String type) {
    return type.startsWith(BUILDING);
  }

  static boolean lacksWalls(String value) {
    return Stream.of(value.split(";", -1)).allMatch(each -> WITHOUT_WALLS.contains(each.strip()));
  }

  /** Takes a type in lower case. A building without walls blocks only if named in full. */
  boolean block(String type) {
    boolean open = isBuilding(type) && lacksWalls(type.substring(type.indexOf('.') + 1));
    return names.stream()
        .filter(name -> open ? bare(name).equals(type) || name.equals(ALL) : fits(name, type))
        .max(Comparator.comparingInt(name -> name.equals(ALL) ? 0 : bare(name).length()))
        .filter(name -> !name.startsWith("-"))
        .isPresent();
  }

  /** The names that fit none of these types, and so may be slips. */
  List<String> unused(Set<String> types) {
    return names.stream()
        .filter(name -> !name.equals(BUILDING) && types.stream().noneMatch(t -> fits(name, t)))
        .toList();
  }

  private static boolean fits(String name, String type) {
    String bare = bare(name);
    return bare.equals(ALL)
        || type.equals(bare)
        || type.startsWith(bare + ".")
        || (bare.equals(BUILDING) && isBuilding(type));
  }

  private static String bare(String name) {
    return name.startsWith("-") ? name.substring(1) : name;
  }
}
