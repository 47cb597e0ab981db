package org.mmsweep.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What may happen to a file. */
enum Harm {
  MISSING,
  EMPTY,
  CUT_SHORT,
  /** Of the same size. In a Parquet file this hits the first page's values. */
  GARBLED;

  void to(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    switch (this) {
      case MISSING -> Files.delete(file);
      case EMPTY -> Files.write(file, new byte[0]);
      case CUT_SHORT -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
      case GARBLED -> {
        int at = file.toString().endsWith(".parquet") ? 30 : Math.max(0, bytes.length - 5);
        Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) 0x7f);
        Files.write(file, bytes);
      }
    }
  }
}
