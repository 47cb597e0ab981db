package org.mmsweep.job.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches the names of keys and columns, and suggests the one that was meant. */
public final class Names {
  private Names() {}

  /** Letter case, surrounding space, and hyphens or spaces for underscores make no difference. */
  public static String normalize(String name) {
    return TextFile.trim(name).toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  /** The known name that is a slip away from {@code name}, or is {@code name} with a unit. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = squeeze(name);
    if (typed.length() < 3 || typed.length() > 100) {
      return Optional.empty();
    }
    ToIntFunction<String> distance =
        candidate ->
            squeeze(candidate).contains(typed)
                ? 2
                : LevenshteinDistance.getDefaultInstance().apply(typed, squeeze(candidate));
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(
            best ->
                distance.applyAsInt(best) <= Math.max(2, typed.length() / 3) && best.length() > 2);
  }

  public static BadInput unknown(
      String place, String what, String name, Collection<String> known, String otherwise) {
    return new BadInput(
        place,
        "unknown "
            + what
            + " "
            + BadInput.quote(name)
            + "; "
            + nearest(name, known).map(near -> "did you mean \"" + near + "\"?").orElse(otherwise));
  }

  /** The first few of some names, for a message. */
  public static String some(Collection<String> names, int most) {
    return String.join(", ", names.stream().limit(most).toList())
        + (names.size() > most ? " and more" : "");
  }

  private static String squeeze(String name) {
    return normalize(name).replace("_", "");
  }
}
