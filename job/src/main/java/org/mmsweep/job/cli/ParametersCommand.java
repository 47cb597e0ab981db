package org.mmsweep.job.cli;

import java.util.ArrayList;
import java.util.List;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.text.TextTable;
import org.mmsweep.model.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "parameters",
    description = "Lists every parameter with its default, range and meaning.")
final class ParametersCommand extends Subcommand {
  @Option(names = "--markdown", description = "As a Markdown table.")
  private boolean markdown;

  @Override
  public int run(Console console) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Parameter", "Default", "Unit", "Meaning", "Values")));
    for (Parameter<?> p : Catalog.ALL) {
      rows.add(
          List.of(
              markdown ? "`" + p.name() + "`" : p.name(),
              Catalog.defaultText(p),
              p.unit(),
              p.meaning(),
              p.allowed()));
    }
    if (markdown) {
      console.out.print(TextTable.markdown(rows));
    } else {
      rows.stream()
          .skip(1)
          .forEach(
              row ->
                  console.out.printf(
                      "%s = %s%n    %s.%n    Takes %s.%n",
                      row.get(0),
                      (row.get(1) + " " + (row.get(1).equals(Parameter.NONE) ? "" : row.get(2)))
                          .strip(),
                      row.get(3),
                      row.get(4)));
    }
    return 0;
  }
}
