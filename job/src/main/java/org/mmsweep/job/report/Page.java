package org.mmsweep.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mmsweep.job.text.Json;

/** Assembles an HTML page that needs no other file and no network. */
final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern SLOT = Pattern.compile("<!-- (data|[\\w.]+\\.(?:js|css)) -->");

  private Page() {}

  /**
   * Fills a template's comments: a style or script by its name, and "data" with the JSON of data.
   */
  static String fill(String template, Object data) {
    StringBuilder page = new StringBuilder();
    Matcher slot = SLOT.matcher(resource(template));
    while (slot.find()) { // as a replacement, a megabyte of script would be parsed for groups
      slot.appendReplacement(page, "");
      page.append(element(slot.group(1), data));
    }
    return slot.appendTail(page).toString();
  }

  private static String element(String name, Object data) {
    if (name.equals("data")) {
      // With every "<" escaped, no text can end the element.
      return "<script id=\"data\" type=\"application/json\">"
          + Json.write(data).replace("<", "\\u003c")
          + "</script>";
    }
    String content = resource(name.equals("echarts.js") ? ECHARTS : name);
    return name.endsWith(".css")
        ? "<style>\n" + content + "</style>"
        : "<script>\n" + content + "\n</script>";
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
