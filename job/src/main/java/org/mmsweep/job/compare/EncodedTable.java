package org.mmsweep.job.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.results.Columns;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.job.text.Json;

/**
 * A simulated table as JSON for the Python package. An array of floats is its little-endian bytes
 * in Base64, as printing their digits would take longer than the verdict.
 */
final class EncodedTable {
  private EncodedTable() {}

  static byte[] of(String table, List<Simulated> realizations) {
    List<@Nullable Object[]> rows =
        realizations.stream().flatMap(one -> one.cells(table).stream()).toList();
    rows.forEach(EncodedTable::packFloats);
    return Json.write(Map.of("columns", requireNonNull(Columns.BY_TABLE.get(table)), "rows", rows))
        .getBytes(UTF_8);
  }

  private static void packFloats(@Nullable Object[] row) {
    for (int column = 0; column < row.length; column++) {
      if (row[column] instanceof float[] floats) {
        byte[] bytes = new byte[Float.BYTES * floats.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(floats);
        row[column] = bytes;
      }
    }
  }
}
