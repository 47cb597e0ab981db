package org.mmsweep.job.own;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mmsweep.job.text.Json;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Reception;
import org.mmsweep.model.schedule.Slot;

/**
 * Arrays as NumPy holds them, for our Python package, whose {@code _wire.py} is the other end. A
 * frame is a letter, a length and that many bytes, all little-endian.
 */
final class ArrayProtocol implements Protocol {
  private static final int HEADER = 5;

  /** A frame that has been read. */
  record Frame(char kind, ByteBuffer body) {
    String text() {
      return UTF_8.decode(body).toString();
    }

    int[] integers() {
      int[] values = new int[body.remaining() / Integer.BYTES];
      body.asIntBuffer().get(values);
      return values;
    }

    double[] decimals() {
      double[] values = new double[body.remaining() / Double.BYTES];
      body.asDoubleBuffer().get(values);
      return values;
    }
  }

  private final InputStream in;
  private final OutputStream out;
  private int[] listed = new int[3 * 1024];
  private int candidates;
  private boolean hasChances;
  private boolean merges;
  private volatile SchedulerFacts facts = SchedulerFacts.NONE;

  ArrayProtocol(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  @Override
  public void begin(ObjectNode problem) throws IOException {
    hasChances = problem.path("parameters").path(Parameters.FEEDBACK.name()).asBoolean();
    merges = problem.path("parameters").path(Parameters.AGGREGATE_M2.name()).isNumber();
    write('P', problem);
  }

  @Override
  public void tell(Knowledge known) throws IOException {
    candidates = 0;
    ProblemMessage.list(known, this::add);
    int size = known.size();
    int roadUsers = known.roadUsers();
    int matrices = 1 + (hasChances ? 1 : 0) + (merges ? 1 : 0);
    ByteBuffer frame =
        frame(
            'S',
            16
                + (8 * matrices + 3) * size * size
                + 40 * known.feedback().size()
                + 12 * candidates
                + (roadUsers > 0 ? (4 * size + roadUsers) * size : 0));
    frame.putInt(known.tau()).putInt(candidates).putInt(known.feedback().size()).putInt(0);
    for (int v = 0; v < size; v++) {
      for (int k = 0; k < size; k++) {
        frame.putDouble(known.gainM2(v, k));
      }
    }
    for (int cell = 0; hasChances && cell < size * size; cell++) {
      frame.putDouble(known.chance(cell / size, cell % size));
    }
    for (int cell = 0; merges && cell < size * size; cell++) {
      frame.putDouble(
          known.linked(cell / size, cell % size) ? known.mergedM2(cell / size, cell % size) : 0);
    }
    for (Reception each : known.feedback()) {
      frame
          .putDouble(each.tx())
          .putDouble(each.rx())
          .putDouble(each.datum())
          .putDouble(each.delivered() ? 1 : 0)
          .putDouble(each.sinrDb());
    }
    frame.asIntBuffer().put(listed, 0, 3 * candidates);
    frame.position(frame.position() + 12 * candidates);
    for (int cell = 0; roadUsers > 0 && cell < size * size; cell++) {
      frame.putInt(known.gainRoadUsers(cell / size, cell % size));
    }
    for (int cell = 0; cell < size * roadUsers; cell++) {
      frame.put(flag(known.knows(cell / roadUsers, cell % roadUsers)));
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        frame.put(flag(known.holds(i, j))).put(flag(known.wants(i, j))).put(flag(known.open(i, j)));
      }
    }
    write(frame);
  }

  private static byte flag(boolean value) {
    return (byte) (value ? 1 : 0);
  }

  private void add(int tx, int rx, int datum) {
    int at = 3 * candidates++;
    if (at == listed.length) {
      listed = Arrays.copyOf(listed, 2 * at);
    }
    listed[at] = tx;
    listed[at + 1] = rx;
    listed[at + 2] = datum;
  }

  @Override
  public boolean awaitLoaded() throws IOException {
    Frame frame = readPastFacts();
    if (frame.kind() != 'L') {
      throw new SchedulerFailure(frame.text());
    }
    return true;
  }

  @Override
  public void await(Knowledge known, Slot slot) throws IOException {
    while (true) {
      Frame frame = readPastFacts();
      switch (frame.kind()) {
        case 'I' -> write('I', Answer.interferenceMw(known, frame.integers()));
        case 'F' -> write('F', fitting(slot, frame.integers()));
        case 'D' -> slot.idle();
        case 'N' -> {
          double value = frame.body().getDouble();
          known.record(frame.text(), value);
        }
        case 'm', 'o' -> Answer.move(slot, frame.integers(), frame.kind() == 'o');
        case 'M', 'O' -> {
          Answer.move(slot, frame.integers(), frame.kind() == 'O');
          return;
        }
        case 'W' -> {
          Answer.weigh(slot, frame.decimals(), candidates);
          return;
        }
        default -> throw new SchedulerFailure(frame.text());
      }
    }
  }

  /** 1 for each pair of tx and rx that fits. */
  private static double[] fitting(Slot slot, int[] pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToDouble(p -> slot.fits(pairs[2 * p], pairs[2 * p + 1]) ? 1 : 0)
        .toArray();
  }

  private Frame readPastFacts() throws IOException {
    Frame frame = read();
    for (; frame.kind() == 'V'; frame = read()) {
      facts = facts().plus(Json.MAPPER.readValue(frame.text(), SchedulerFacts.class));
    }
    return frame;
  }

  @Override
  public SchedulerFacts facts() {
    return facts;
  }

  Frame read() throws IOException {
    ByteBuffer header = readFully(HEADER);
    char kind = (char) header.get();
    if ("CDEFILMNORVWmo".indexOf(kind) < 0) {
      throw new SchedulerFailure(
          "Python printed something before it loaded the scheduler; keep its start-up files and"
              + " wrappers quiet");
    }
    return new Frame(kind, readFully(header.getInt()));
  }

  private ByteBuffer readFully(int length) throws IOException {
    byte[] bytes = new byte[length];
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  void write(char kind, Object message) throws IOException {
    byte[] json = Json.MAPPER.writeValueAsBytes(message);
    write(frame(kind, json.length).put(json));
  }

  void write(char kind, double[] values) throws IOException {
    ByteBuffer frame = frame(kind, Double.BYTES * values.length);
    frame.asDoubleBuffer().put(values);
    write(frame);
  }

  private static ByteBuffer frame(char kind, int length) {
    return ByteBuffer.wrap(new byte[HEADER + length])
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) kind)
        .putInt(length);
  }

  @SuppressWarnings("ByteBufferBackingArray") // each frame wraps an array of just its size
  private void write(ByteBuffer frame) throws IOException {
    out.write(frame.array());
    out.flush();
  }
}
