package org.mmsweep.job.text;

import java.nio.file.Path;

/** A file that stops before its end, as when its writer was killed. */
public final class TruncatedFile extends BadInput {
  private static final long serialVersionUID = 1;

  private final transient Path file;
  private final String place;
  private final int openElements;

  /** Of XML, with the number of elements that are open where it stops. */
  TruncatedFile(Path file, String place, int openElements) {
    super(place, "the file is truncated; let SUMO finish, or copy it again");
    this.file = file;
    this.place = place;
    this.openElements = openElements;
  }

  public TruncatedFile(Path file, String place) {
    this(file, place, Integer.MAX_VALUE);
  }

  public Path file() {
    return file;
  }

  public String place() {
    return place;
  }

  /** Whether it is known that every child of the root is whole. */
  public boolean isBetweenElements() {
    return openElements <= 1;
  }
}
