package org.mmsweep.job.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The {@code <include href>} elements met in reading one file: local, finite and without cycles.
 */
final class XmlIncludes {
  private static final int MOST = 10_000;
  private static final int DEEPEST = 30;

  /** The seven letters of "include", one to a byte. */
  private static final long WORD = 0x696e636c756465L;

  private final Deque<Path> open = new ArrayDeque<>();
  private final List<Path> followed = new ArrayList<>();

  XmlIncludes(Path outermost) {
    open.push(outermost);
  }

  /** False only if the file surely has no include. This is far quicker than parsing it. */
  static boolean mayBeIn(Path file) {
    if (ParquetRows.isParquet(file) || !TextFile.isXml(file)) {
      return false;
    }
    try (InputStream in = TextFile.bytes(file)) {
      byte[] chunk = new byte[1 << 16];
      long last = 0;
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        for (int b = 0; b < count; b++) {
          if (chunk[b] != 0) { // as between the letters of UTF-16
            last = (last << 8) | ((chunk[b] | 0x20) & 0xFF);
            if (last << 8 == WORD << 8 && (last >>> 56 == '<' || last >>> 56 == ':')) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (EOFException truncated) {
      return false;
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }

  /** The file that an element of {@code from} names. It is open until {@link #leave}. */
  Path enter(Path from, Fields element) {
    String href = element.required("href");
    Path file =
        TextFile.namedIn(from, href, element.place())
            .orElseThrow(
                () ->
                    element.bad(
                        "there is no file "
                            + BadInput.quote(href)
                            + "; a path is relative to the file that names it"));
    for (Path outer : open) {
      if (isSame(outer, file)) {
        throw element.bad(
            "including " + file + " makes a cycle, as that file leads here; remove one include");
      }
    }
    if (open.size() > DEEPEST || followed.size() == MOST) {
      throw element.bad(
          "a file may include "
              + Numbers.count(MOST, "file")
              + " in all, "
              + DEEPEST
              + " deep; merge some");
    }
    open.push(file);
    followed.add(file);
    return file;
  }

  void leave() {
    open.pop();
  }

  List<Path> followed() {
    return followed;
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      throw TextFile.unreadable(b.toString(), e);
    }
  }
}
