package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mmsweep.job.MisleadingInputs.CASES;
import static org.mmsweep.job.MisleadingInputs.schedule;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file in another packing or map format is read, or named with the command that converts it. */
class OtherFormatsTest {
  private static final Path TRACE = CASES.resolve("osm-as-buildings/trace.xml");

  @TempDir Path folder;

  private OutputStream packing(String compression) throws IOException {
    return new CompressorStreamFactory()
        .createCompressorOutputStream(compression, Files.newOutputStream(folder.resolve("packed")));
  }

  private Path packed(String compression, Path file) throws IOException {
    try (OutputStream out = packing(compression)) {
      Files.copy(file, out);
    }
    return folder.resolve("packed");
  }

  private Path zipped(String... names) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve("z")))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(TRACE, out);
      }
    }
    return folder.resolve("z");
  }

  private static String refusal(Path trace) {
    return Cli.refusal("schedule", trace, "--set=junction=0,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace.xml.bz2", "trace.zip"})
  void aPackedTraceIsRead(String name) throws IOException {
    assertThat(Cli.ok(schedule("packed-trace/" + name)).json().get("participants"))
        .hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "lz4-framed"})
  void packingLeavesTheFrameAsItIs(String compression) throws IOException {
    Path packed = packed(compression, TRACE);
    assertThat(Cut.of(packed, 10, "junction=0,0").frame())
        .isEqualTo(Cut.of(TRACE, 10, "junction=0,0").frame());
  }

  @Test
  void aZipFileMustHoldOneFile() throws IOException {
    assertThat(Cut.of(zipped("d/t.xml", "__MACOSX/d/._t.xml"), 10, "junction=0,0").ids())
        .hasSize(3);
    assertThat(refusal(zipped("a.xml", "b.xml"))).contains("2 files \"a.xml, b.xml\"", "unzip ");
    assertThat(refusal(zipped("[Content_Types].xml", "xl/workbook.xml"))).contains("workbook");
  }

  @Test
  void whatIsNotReadIsNamedWithTheCommandThatUnpacksIt() throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packing("gz"))) {
      tar.putArchiveEntry(new TarArchiveEntry(TRACE, "t.xml"));
      Files.copy(TRACE, tar);
      tar.closeArchiveEntry();
    }
    assertThat(refusal(folder.resolve("packed"))).contains("packed with tar", "tar -xf ");
    new SevenZOutputFile(folder.resolve("seven").toFile()).close();
    assertThat(refusal(folder.resolve("seven"))).contains("packed with 7z", "7z x ");
    assertThat(refusal(packed("lzma", TRACE))).contains("packed with lzma");
    assertThat(refusal(packed("gz", CASES.resolve("parquet-time/ms.parquet"))))
        .contains("Parquet is read only as it is", "gzip -dk ");
  }

  @Test
  void geoJsonIsNamed() {
    assertThat(Cli.refusal(schedule("osm-as-buildings/trace.xml", "buildings=@town.geojson")))
        .contains("is GeoJSON", "polyconvert", "--geojson-files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<osm version=\"0.6\"/> | OpenStreetMap XML | --osm-files | --osm-files",
        "___~_~OSMHeader | PBF | osmium cat | osmium cat",
        "<OpenDRIVE/> | OpenDRIVE | --opendrive-files | --polygon-output",
        "<kml/> | KML | ogr2ogr | ogr2ogr",
        "SQLite format 3_ | GeoPackage | ogr2ogr | ogr2ogr",
        "__'~____ | shapefile | --shapefile-prefix | --shapefile-prefixes",
        "id,x,y | no XML | that SUMO reads | that SUMO reads",
      })
  void aMapIsNamedWithTheCommandForItsPart(
      String start, String format, String toNetwork, String toPolygons) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map"), start.replace('_', '\0').replace('~', '\n'), ISO_8859_1);
    assertThat(Cli.refusal(schedule("osm-as-buildings/trace.xml", "network=" + map)))
        .contains(format, toNetwork);
    assertThat(Cli.refusal(schedule("osm-as-buildings/trace.xml", "buildings=" + map)))
        .contains(format, toPolygons);
    assertThat(Cli.refusal(schedule("osm-as-buildings/trace.xml", "vehicle_types=" + map)))
        .contains(format);
  }
}
