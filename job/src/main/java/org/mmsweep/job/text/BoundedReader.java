package org.mmsweep.job.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Stops a parser before it has buffered one endless row or tag. */
final class BoundedReader extends Reader {
  /** What a parser may have read beyond the end of the record. */
  private static final int READ_AHEAD = 1 << 14;

  private final Reader source;
  private final int limit;
  private final Supplier<BadInput> refusal;
  private long inRecord;

  BoundedReader(Reader source, int limit, Supplier<BadInput> refusal) {
    this.source = source;
    this.limit = limit;
    this.refusal = refusal;
  }

  void nextRecord() {
    inRecord = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    inRecord += count;
    if (inRecord > limit + READ_AHEAD) {
      throw refusal.get();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
