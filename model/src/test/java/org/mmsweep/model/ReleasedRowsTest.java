package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReleasedRowsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/released-rows.txt", delimiter = '|')
  void everySettingGivesWhatTheFirstReleaseGave(String line) {
    String[] parts = line.split(" ", 2);
    assertThat(Fingerprint.of(parts[1])).isEqualTo(parts[0]);
  }
}
