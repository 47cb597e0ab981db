package org.mmsweep.job.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Stops a parser before it has buffered one endless row or tag, or has filled the memory. */
final class BoundedReader extends Reader {
  /** What a parser may have read beyond the end of the record. */
  private static final int READ_AHEAD = 1 << 14;

  private final Reader source;
  private final int limit;
  private final String refusal;
  private final Supplier<String> place;
  private long inRecord;
  private boolean ended;
  private char last;

  BoundedReader(Reader source, int limit, String refusal, Supplier<String> place) {
    this.source = source;
    this.limit = limit;
    this.refusal = refusal;
    this.place = place;
  }

  void nextRecord() {
    inRecord = 0;
  }

  /** Whether the parser has asked for more than there is. */
  boolean ended() {
    return ended;
  }

  boolean endedWithinALine() {
    return ended && last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = source.read(buffer, offset, length);
    } catch (EOFException ofPackedData) {
      ended = true;
      throw ofPackedData;
    }
    ended |= count < 0;
    last = count > 0 ? buffer[offset + count - 1] : last;
    inRecord += count;
    if (inRecord > limit + READ_AHEAD) {
      throw new BadInput(place.get(), refusal);
    }
    MemoryLimit.check(place);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
