package org.mmsweep.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mmsweep.job.text.Json;

class ReferenceCasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/reference");

  static List<String> cases() throws IOException {
    return Files.readAllLines(FOLDER.resolve("cases.jsonl"));
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void scheduleGivesTheIndependentAnswer(String line) throws IOException {
    JsonNode given = Json.MAPPER.readTree(line);
    Answers.assertMatch(Answers.toCase(given, FOLDER), given.get("expected"), 1e-6, 1e-6);
  }
}
