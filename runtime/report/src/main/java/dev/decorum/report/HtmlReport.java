package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Writes one page that needs no network.
 *
 * <p>Users' text reaches the page only as JSON, which its script shows as text. The page's policy
 * lets nothing run or load but that script and its style sheet.
 */
final class HtmlReport {
  private static final List<String> SCRIPTS =
      List.of("dom.js", "model.js", "source.js", "graph.js", "detail.js", "list.js", "app.js");
  private static final List<String> STYLES = List.of("theme.css", "layout.css", "detail.css");

  private HtmlReport() {}

  static void write(Report report, Presentation presentation, Writer out) throws IOException {
    String script = "\"use strict\";\n" + joined(SCRIPTS);
    String style = joined(STYLES);
    String policy =
        "default-src 'none'; img-src data:; base-uri 'none'; script-src %s; style-src %s"
            .formatted(hashSource(script), hashSource(style));
    String[] aroundData =
        resource("page.html")
            .replace("{{policy}}", policy)
            .replace("{{style}}", style)
            .replace("{{script}}", script)
            .split(Pattern.quote("{{data}}"), 2);
    out.write(aroundData[0]);
    try (JsonGenerator json = JsonOutput.embedded(out)) {
      new HtmlData(report, presentation, json).write();
    }
    out.write(aroundData[1]);
  }

  private static String hashSource(String text) {
    byte[] digest = Fingerprints.sha256().digest(text.getBytes(UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }

  private static String joined(List<String> resources) throws IOException {
    StringBuilder joined = new StringBuilder();
    for (String name : resources) {
      joined.append(resource(name));
    }
    return joined.toString();
  }

  /** A browser turns CRLF into LF before it checks a hash, so a checkout's line endings must go. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream("html/" + name)) {
      return SourceText.decode(Objects.requireNonNull(in, name).readAllBytes()).normalized();
    }
  }
}
