package org.mmsweep.job.results;

import java.io.Closeable;
import java.io.IOException;
import java.util.zip.CRC32;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** One Parquet file that a task writes. It is synced on closing, and counted as it is written. */
final class ParquetOutput implements Closeable {
  /** Writers and readers hold a whole row group in memory. */
  private static final long ROW_GROUP_BYTES = 8 << 20;

  private final Path file;
  private final FSDataOutputStream out;
  private final CRC32 checksum = new CRC32();
  private final ParquetWriter<Row> writer;
  private long rows;
  private long bytes;

  ParquetOutput(ResultDirectory directory, Path file, StructType schema, CompressionCodecName codec)
      throws IOException {
    this.file = file;
    out = directory.fs().create(file);
    writer =
        new Builder(new Counting(), schema)
            .withConf(directory.fs().getConf())
            .withCompressionCodec(codec)
            .withRowGroupSize(ROW_GROUP_BYTES)
            // Areas seldom repeat, and trying a dictionary costs more than the write.
            .withDictionaryEncoding("area.list.element", false)
            .withDictionaryEncoding("area_mean", false)
            .build();
  }

  void write(Row row) throws IOException {
    writer.write(row);
    rows++;
  }

  /** Complete once the file is closed. */
  Part.File record() {
    return new Part.File(file.getName(), rows, bytes, checksum.getValue());
  }

  @Override
  public void close() throws IOException {
    try (out) { // here, as some versions of Parquet swallow a failure of closing
      writer.close();
      ResultDirectory.sync(out);
    }
  }

  private final class Counting extends PositionOutputStream implements OutputFile {
    @Override
    public long getPos() {
      return bytes;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
      out.write(buffer, offset, length);
      checksum.update(buffer, offset, length);
      bytes += length;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }

  private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
    private final StructType schema;

    Builder(OutputFile file, StructType schema) {
      super(file);
      this.schema = schema;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // abstract, and the only form that Spark 3.5 has
    protected WriteSupport<Row> getWriteSupport(Configuration hadoop) {
      return new RowEncoding(schema);
    }
  }
}
