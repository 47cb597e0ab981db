package org.mmsweep.job.results;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FLOAT;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.lang.reflect.Array;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Rows in Parquet's terms, as Spark writes them. Spark's own writer cannot fill several tables from
 * one task, and its class for this differs between the versions that the jar runs on.
 *
 * <p>A list is a Java array, or what Spark has read.
 */
@SuppressWarnings("NullAway.Init") // Parquet hands over the consumer before the first row
final class RowEncoding extends WriteSupport<Row> {
  private final StructType schema;
  private final String[] names;
  private RecordConsumer out;

  RowEncoding(StructType schema) {
    this.schema = schema;
    names = schema.fieldNames();
  }

  @Override
  @SuppressWarnings("deprecation") // abstract, and the only form that Spark 3.5 has
  public WriteContext init(Configuration hadoop) {
    return new WriteContext(
        new MessageType(
            "spark_schema",
            Stream.of(schema.fields())
                .map(field -> typeOf(field.dataType(), field.nullable(), field.name()))
                .toList()),
        Map.of());
  }

  private static Type typeOf(DataType type, boolean nullable, String name) {
    Type.Repetition repetition = nullable ? Type.Repetition.OPTIONAL : Type.Repetition.REQUIRED;
    if (type instanceof ArrayType list) {
      return Types.list(repetition)
          .element(typeOf(list.elementType(), list.containsNull(), "element"))
          .named(name);
    }
    return (switch (type.typeName()) {
          case "string" ->
              Types.primitive(BINARY, repetition).as(LogicalTypeAnnotation.stringType());
          case "boolean" -> Types.primitive(BOOLEAN, repetition);
          case "integer" -> Types.primitive(INT32, repetition);
          case "long" -> Types.primitive(INT64, repetition);
          case "float" -> Types.primitive(FLOAT, repetition);
          case "double" -> Types.primitive(DOUBLE, repetition);
          default -> throw new IllegalArgumentException("no column may be of " + type);
        })
        .named(name);
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    out = consumer;
  }

  @Override
  public void write(Row row) {
    out.startMessage();
    for (int column = 0; column < names.length; column++) {
      field(names[column], column, row.get(column));
    }
    out.endMessage();
  }

  private void field(String name, int index, @Nullable Object cell) {
    if (cell == null) {
      return;
    }
    out.startField(name, index);
    if (cell instanceof Integer value) {
      out.addInteger(value);
    } else if (cell instanceof Double value) {
      out.addDouble(value);
    } else if (cell instanceof String value) {
      out.addBinary(Binary.fromString(value));
    } else if (cell instanceof Boolean value) {
      out.addBoolean(value);
    } else if (cell instanceof Long value) {
      out.addLong(value);
    } else if (cell instanceof Float value) {
      out.addFloat(value);
    } else if (cell instanceof float[] areas) { // most of all values, so these are not boxed
      list(areas.length, i -> element(areas[i]));
    } else if (cell instanceof scala.collection.Seq<?> read) {
      list(read.length(), i -> field("element", 0, read.apply(i)));
    } else {
      list(Array.getLength(cell), i -> field("element", 0, Array.get(cell, i)));
    }
    out.endField(name, index);
  }

  private void element(float value) {
    out.startField("element", 0);
    out.addFloat(value);
    out.endField("element", 0);
  }

  private void list(int length, IntConsumer element) {
    out.startGroup();
    if (length > 0) {
      out.startField("list", 0);
      for (int i = 0; i < length; i++) {
        out.startGroup();
        element.accept(i);
        out.endGroup();
      }
      out.endField("list", 0);
    }
    out.endGroup();
  }
}
