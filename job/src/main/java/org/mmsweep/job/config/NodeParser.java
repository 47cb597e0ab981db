package org.mmsweep.job.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.model.Parameter;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns YAML or JSON into {@link Node}s, refusing duplicate keys, aliases and deep nesting. */
final class NodeParser {
  private static final int DEEPEST = 8;

  private final JsonParser parser;
  private final int[] codePoints;
  private final IntFunction<String> placeOfLine;

  private NodeParser(JsonParser parser, String text, IntFunction<String> placeOfLine) {
    codePoints = text.codePoints().toArray();
    this.parser = parser;
    this.placeOfLine = placeOfLine;
  }

  /** Text that starts with a brace is JSON if it reads as JSON, which unlike YAML allows tabs. */
  static Node parse(String text, IntFunction<String> placeOfLine) {
    String plain =
        text.replace((char) 0xA0, ' ')
            .replace((char) 0x2212, '-')
            .replace("\032", "")
            .replaceAll("(?m)^```\\w* *$", ""); // a fence copied with an example
    if (plain.matches("(?s)\\s*(\\{\\s*\"|//|/\\*).*")) {
      JsonFactory json =
          JsonFactory.builder()
              .enable(
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_YAML_COMMENTS,
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                  JsonReadFeature.ALLOW_SINGLE_QUOTES,
                  JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
              .build();
      return parse(json, plain, placeOfLine);
    }
    return parse(new YAMLFactory(), plain, placeOfLine);
  }

  private static Node parse(JsonFactory format, String text, IntFunction<String> placeOfLine) {
    try (JsonParser parser = format.createParser(text)) {
      return new NodeParser(parser, text, placeOfLine).document();
    } catch (JsonProcessingException e) {
      if (e.getCause() instanceof MarkedYAMLException yaml) {
        String begun =
            yaml.getContextMark() == null || yaml.getContext() == null
                ? ""
                : " ("
                    + yaml.getContext()
                    + " from line "
                    + (yaml.getContextMark().getLine() + 1)
                    + ")";
        throw new BadInput(
            placeOfLine.apply(yaml.getProblemMark().getLine() + 1),
            "not valid YAML: "
                + yaml.getProblem()
                + begun
                + "; check indentation (spaces, not tabs), colons and brackets");
      }
      throw new BadInput(
          placeOfLine.apply(e.getLocation() == null ? 1 : e.getLocation().getLineNr()),
          "not valid "
              + format.getFormatName()
              + ": "
              + e.getOriginalMessage()
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replaceFirst(" \\((start marker|for \\w+ starting) at .*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document() throws IOException {
    if (parser.nextToken() == null) {
      throw new BadInput(
          placeOfLine.apply(1), "there is nothing in it; start from conf/quick.yaml");
    }
    Node root = value(1);
    if (parser.nextToken() != null && !value(1).isNothing()) {
      throw new BadInput(place(), "a second document starts here; keep one sweep to a file");
    }
    return root;
  }

  private String place() {
    return placeOfLine.apply(parser.currentTokenLocation().getLineNr());
  }

  private Node value(int depth) throws IOException {
    String place = place();
    if (depth > DEEPEST) {
      throw new BadInput(
          place, "nested more than " + DEEPEST + " levels deep; a sweep needs at most 6");
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw new BadInput(
          place,
          "YAML aliases (*name) are not supported; write the value out, or share it under"
              + " \"parameters\"");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> mapping(place, depth);
      case START_ARRAY -> {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(depth + 1));
        }
        yield new Node.Sequence(place, items);
      }
      case VALUE_NULL -> new Node.Scalar(place, parser.getText().isEmpty() ? "" : Parameter.NONE);
      default ->
          new Node.Scalar(
              place,
              TextFile.decoded(TextFile.trim(parser.getText()), () -> place),
              isQuoted() ? parser.getText() : null);
    };
  }

  /** YAML's tokens do not say so, but tell where they start. */
  private boolean isQuoted() {
    if (parser.currentToken() != JsonToken.VALUE_STRING || !(parser instanceof YAMLParser)) {
      return parser.currentToken() == JsonToken.VALUE_STRING;
    }
    int start = (int) parser.currentTokenLocation().getCharOffset();
    return start < codePoints.length && "\"'!".indexOf(codePoints[start]) >= 0;
  }

  private Node mapping(String place, int depth) throws IOException {
    List<Node.Entry> entries = new ArrayList<>();
    Map<String, String> seen = new HashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      String keyPlace = place();
      String earlier = seen.put(Names.normalize(key), keyPlace);
      if (earlier != null) {
        throw new BadInput(
            keyPlace,
            "duplicate key "
                + BadInput.quote(key)
                + ", first at "
                + earlier
                + "; keep one, with a [list] for several values");
      }
      parser.nextToken();
      entries.add(new Node.Entry(keyPlace, key, value(depth + 1)));
    }
    return new Node.Mapping(place, entries);
  }
}
