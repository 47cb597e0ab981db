package org.mmsweep.job.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Short names for contents: 16 hex digits of their SHA-256. */
public final class Digest {
  private Digest() {}

  public static String ofText(String text) {
    MessageDigest sha = sha256();
    sha.update(text.getBytes(UTF_8));
    return hex(sha);
  }

  /** Of the files' bytes in turn. Only gzip is undone, as jars and weights count as they are. */
  public static String ofFiles(List<Path> files) {
    MessageDigest sha = sha256();
    for (Path file : files) {
      try (InputStream in = new DigestInputStream(gunzipped(file), sha)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (EOFException truncated) {
        // Whoever reads the file meets this too, and can name the line.
      } catch (IOException e) {
        throw TextFile.unreadable(file.toString(), e);
      }
    }
    return hex(sha);
  }

  private static InputStream gunzipped(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    return Compression.of(Compression.head(in)).equals(Optional.of(Compression.GZIP))
        ? new GZIPInputStream(in, 1 << 16)
        : in;
  }

  private static String hex(MessageDigest sha) {
    return HexFormat.of().formatHex(sha.digest(), 0, 8);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
