package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.input.SceneFile;
import org.mmsweep.job.input.StreetMap;
import org.mmsweep.model.scene.Crossroads;
import org.mmsweep.model.scene.Vehicle;

class SceneFileTest {
  @TempDir Path folder;

  private Path scene(String text) throws IOException {
    return Cli.write(folder, "scene.csv", text.replace("~", "\n").replace("^", "\r"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID;X;Y^~a;-8,5;-1,75^~b;3;-1,75^~c;1,75;31^~",
        "My junction~~y\tx\tid~-1.75\t-8.5\ta~\t\t~-1.75\t3\tb~31\t1.75\tc",
        "sep=,^\"id\", x, y,^# cars^\"a\",\"-8,5\",\"-1,75\",^b, 3,\"-1,75\"^c,\"1,75\",31",
        "id,x,y,heading_deg,length_m,width_m~a,-8.5,-1.75,,,~b,3e0,-1.75,0,4.4,1.7~c,+1.75,31,90"
      })
  void aSceneReadsTheSameHoweverItWasSaved(String text) throws IOException {
    String clean =
        Cli.ok("schedule", scene("id,x,y~a,-8.5,-1.75~b,3,-1.75~c,1.75,31"), "--json").out();
    assertThat(Cli.ok("schedule", scene(text), "--json").out()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title~~id,x,y~a,1,2~~b,1.0,2 | :6: "b" is at the same position as "a"
          id,x,y~a,1,2~a,3,4           | :3: the id "a" is also at
          id,x,y~a,NaN,2               | :2: x is "NaN"
          id,x,y~a,1                   | :2: y has no value
          id,x,y~a,1,5,2,5             | :2: the row has more cells
          id;x;y~a;1,5;2~b;1.234;2     | :3: x is "1.234", whose mark may set off decimals or thousands
          id,x,y,length~a,1,2,12       | did you mean "length_m"?
          id,x,y,width_m~a,1,2,0       | :2: width_m is 0
          a,1,2                        | :1: found no header
          id,x,y                       | has no vehicles
          id,x,y~a,1,2~b,3,4~Total,4,6 | :4: "Total" looks like a spreadsheet's summary row
          id,x,y~a,11.42,48.76~b,11.421,48.76 | look like longitude and latitude
          id,x,y~"a,1,2                | not valid CSV
          id,x,y,kind~a,1,2,pedestrian | :2: kind is "pedestrian"; use vehicle, person or roadside
          id,x,y,kind~a,1,2,person~a,3,4,person | :3: the id "a" is also at
          id,x,y,kind~a,1,2,~m,30,40,roadside | :3: roadside unit "m" is 50 m from the junction and inside a building
          id,x,y,kind,equipped~m,9,9,roadside,no | :2: a roadside unit is always equipped
          """)
  void badScenesAreRefusedWithPlaceAndCause(String text, String message) throws IOException {
    assertThat(Cli.refusal("schedule", scene(text))).contains("scene.csv", message);
  }

  @Test
  void kindsOfVehicleAndUncountedPersonsAreNamed() throws IOException {
    Cli result =
        Cli.ok("schedule", scene("id,x,y,Kind~a,1,2,bus~b,9,2,Vehicle~c,8,8,PERSON"), "--json");
    assertThat(result.json().get("participants")).hasSize(2);
    assertThat(result.err())
        .contains("these kinds count as vehicle: \"bus\";", "until awareness_radius_m is set");
  }

  @Test
  void savedScenesReadBackExactlyAndHoldNoFormula() throws IOException {
    List<Vehicle> vehicles =
        List.of(
            new Vehicle("=SUM(A1)", 0.1 + 0.2, 1e-9, 33, 4, 2),
            new Vehicle("a,\"b\"", 5, -3, 0, 12, 2.5, 3.4),
            new Vehicle("'-x", 9, 1, 0, 4, 2));
    Frame frame =
        new Frame(
            Double.NaN,
            vehicles,
            Set.of("'-x"),
            List.of(Vehicle.person("'-x", 5, -3, 20)),
            List.of(Vehicle.roadsideUnit("mast", 9, 9, 4.5)));
    String text = SceneFile.format(frame);
    assertThat(text).doesNotContain("\n=");
    assertThat(
            SceneFile.read(
                Cli.write(folder, "saved.csv", text),
                Point.named(Map.of()),
                StreetMap.of(new Crossroads(4, 3.5, 4)),
                warning -> {}))
        .isEqualTo(frame);
  }
}
