package org.mmsweep.job.text;

import java.util.List;

/** A row of a table, in CSV or Parquet. */
public interface Row extends Fields {
  /** The names of the columns, as {@link Names#normalize} spells them. */
  List<String> columns();

  /** Whether the row stops before the header does. */
  default boolean endsBefore(String column) {
    return false;
  }

  /** Whether the file stops within this row's line. */
  default boolean lacksLineEnd() {
    return false;
  }
}
