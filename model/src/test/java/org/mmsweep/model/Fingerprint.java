package org.mmsweep.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A hash of every bit of some realizations. It uses only what the first release had, so it runs
 * against any: given lines of "COUNT name=value ...", it prints each with its hash in front.
 */
final class Fingerprint {
  private Fingerprint() {}

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(line -> System.out.println(of(line) + " " + line));
  }

  static Settings settings(List<String> assignments) {
    Settings settings = Settings.defaults();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      settings =
          settings.withText(
              Parameters.all().stream()
                  .filter(p -> p.name().equals(parts[0]))
                  .findFirst()
                  .orElseThrow(),
              parts[1]);
    }
    return settings;
  }

  static String of(String line) {
    List<String> words = List.of(line.split(" ", -1));
    Simulator simulator = new Simulator(settings(words.subList(1, words.size())));
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      for (int r = 0; r < Integer.parseInt(words.get(0)); r++) {
        sha.update(bitsOf(simulator.run(7, r)).getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(sha.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String bitsOf(Realization result) {
    StringBuilder text = new StringBuilder();
    text.append(
        List.of(
            result.links(),
            result.connected(),
            result.truncated(),
            result.complete(),
            result.tauLowerBound()));
    text.append(Double.toHexString(result.totalAreaM2()));
    for (Transmission t : result.transmissions()) {
      text.append(
          List.of(t.tau(), t.tx(), t.rx(), t.datum(), t.outcome(), Double.toHexString(t.sinrDb())));
    }
    for (int tau = 0; tau <= result.tauEnd(); tau++) {
      text.append(Double.toHexString(result.meanArea(tau)))
          .append(Double.toHexString(result.meanAreaBound(tau).orElse(-1)));
    }
    return text.toString();
  }
}
