package org.mmsweep.job.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.Vehicle;

/**
 * The stored form of a {@link Site}, from which executors and replays read their scenes. It is part
 * of the result format.
 *
 * <p>In {@link DataOutput}'s encoding: the map; the frames; the offset of every 64th frame; and the
 * offset of that index. A seventh number marks a vehicle that only blocks, a person or a pole.
 */
public final class SiteFile implements Closeable {
  private static final int FRAMES_PER_MARK = 64;
  private static final int UNMARKED = -1;
  private static final int ONLY_BLOCKS = 0;
  private static final int PERSON = 1;
  private static final int POLE = 2;

  /** Moves a file's stream to an offset. */
  public interface Seek {
    void to(long offset) throws IOException;
  }

  private final InputStream file;
  private final Seek seek;
  private final StreetMap map;
  private final long indexOffset;
  private final int marks;
  private DataInputStream in;
  private int next;

  /** Opens a file on this machine. */
  public static SiteFile open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    return new SiteFile(Channels.newInputStream(channel), channel::position, channel.size());
  }

  public SiteFile(InputStream file, Seek seek, long length) throws IOException {
    this.seek = seek;
    this.file = file;
    indexOffset = at(length - Long.BYTES).readLong();
    if (indexOffset < 0 || indexOffset > length - 2 * Long.BYTES) {
      throw new EOFException("a site's file does not end with the offset of its index");
    }
    marks = (int) ((length - indexOffset) / Long.BYTES) - 1;
    in = at(0);
    double originX = in.readDouble();
    double originY = in.readDouble();
    List<Footprint> footprints = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      footprints.add(new Footprint(readDoubles()));
    }
    List<StreetMap.Lane> lanes = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      lanes.add(new StreetMap.Lane(in.readDouble(), Arrays.stream(readDoubles()).boxed().toList()));
    }
    map = new StreetMap(originX, originY, Buildings.of(footprints), lanes);
  }

  public StreetMap map() {
    return map;
  }

  /** The number of frames, of which there is at least one. */
  public int count() throws IOException {
    long start = at(indexOffset + (marks - 1L) * Long.BYTES).readLong();
    seek.to(start);
    in =
        new DataInputStream(
            new ByteArrayInputStream(file.readNBytes(Math.toIntExact(indexOffset - start))));
    int count = (marks - 1) * FRAMES_PER_MARK;
    for (; in.available() > 0; count++) {
      readFrame();
    }
    next = -1;
    return count;
  }

  /** A frame by its number. Reading them in order needs no seeking. */
  public Frame frame(int number) throws IOException {
    if (number != next) {
      in = at(at(indexOffset + (long) (number / FRAMES_PER_MARK) * Long.BYTES).readLong());
      for (int skipped = 0; skipped < number % FRAMES_PER_MARK; skipped++) {
        readFrame();
      }
    }
    next = number + 1;
    return readFrame();
  }

  private Frame readFrame() throws IOException {
    double timeS = in.readDouble();
    List<Vehicle> vehicles = new ArrayList<>();
    Set<String> unequipped = new HashSet<>();
    List<Vehicle> persons = new ArrayList<>();
    List<Vehicle> poles = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      String id = new String(in.readNBytes(in.readInt()), UTF_8);
      double[] v = readDoubles();
      int mark = v.length > 6 ? (int) v[6] : UNMARKED;
      (mark == PERSON ? persons : mark == POLE ? poles : vehicles)
          .add(new Vehicle(id, v[0], v[1], v[2], v[3], v[4], v[5]));
      if (mark == ONLY_BLOCKS) {
        unequipped.add(id);
      }
    }
    return new Frame(timeS, vehicles, unequipped, persons, poles);
  }

  private double[] readDoubles() throws IOException {
    double[] values = new double[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }

  private DataInputStream at(long offset) throws IOException {
    seek.to(offset);
    return new DataInputStream(new BufferedInputStream(file));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Writes such a file, one frame at a time. */
  static final class Writer implements Closeable {
    private final SeekableByteChannel channel;
    private final DataOutputStream out;
    private final List<Long> marks = new ArrayList<>();
    private int frames;

    Writer(Path file, StreetMap map) throws IOException {
      channel = Files.newByteChannel(file, CREATE, TRUNCATE_EXISTING, WRITE);
      out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
      out.writeDouble(map.originX());
      out.writeDouble(map.originY());
      List<Footprint> footprints = map.buildings().footprintsWithin(Double.POSITIVE_INFINITY);
      out.writeInt(footprints.size());
      for (Footprint footprint : footprints) {
        writeDoubles(footprint.coordinates());
      }
      out.writeInt(map.lanes().size());
      for (StreetMap.Lane lane : map.lanes()) {
        out.writeDouble(lane.widthM());
        writeDoubles(lane.xy().stream().mapToDouble(value -> value).toArray());
      }
    }

    void append(Frame frame) {
      try {
        if (frames++ % FRAMES_PER_MARK == 0) {
          marks.add(position());
        }
        out.writeDouble(frame.timeS());
        out.writeInt(
            frame.vehicles().size() + frame.persons().size() + frame.roadsideUnits().size());
        for (Vehicle vehicle : frame.vehicles()) {
          write(vehicle, frame.unequipped().contains(vehicle.id()) ? ONLY_BLOCKS : UNMARKED);
        }
        for (Vehicle person : frame.persons()) {
          write(person, PERSON);
        }
        for (Vehicle pole : frame.roadsideUnits()) {
          write(pole, POLE);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void write(Vehicle v, int mark) throws IOException {
      byte[] id = v.id().getBytes(UTF_8);
      out.writeInt(id.length);
      out.write(id);
      double[] box = {v.x(), v.y(), v.headingDeg(), v.lengthM(), v.widthM(), v.heightM(), mark};
      writeDoubles(mark == UNMARKED ? Arrays.copyOf(box, 6) : box);
    }

    private long position() throws IOException {
      out.flush();
      return channel.position();
    }

    private void writeDoubles(double... values) throws IOException {
      out.writeInt(values.length);
      for (double value : values) {
        out.writeDouble(value);
      }
    }

    @Override
    public void close() throws IOException {
      try (out) {
        long indexOffset = position();
        for (long mark : marks) {
          out.writeLong(mark);
        }
        out.writeLong(indexOffset);
      }
    }
  }
}
