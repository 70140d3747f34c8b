package fluid.use.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Puts the page's resources and its data into one file, which may load nothing else. */
final class Page {
  /** The version is that of the WebJar in pom.xml. */
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String render(Object data) {
    String style = read("theme.css") + read("report.css");
    String library = "/*! D3\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
    String script =
        Stream.of("dom", "charts", "layout", "diagram", "table", "details", "main")
            .map(name -> read(name + ".js"))
            .collect(joining("\n"));
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src %s; script-src %s %s"
            .formatted(hash(style), hash(library), hash(script));
    // Gson writes < and & as escapes, so no text of the data can end its script element.
    String json = new Gson().toJson(data);
    Map<String, String> slots =
        Map.of(
            "policy", policy, "style", style, "library", library, "script", script, "data", json);
    return SLOT.matcher(read("report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static String hash(String inlined) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(inlined)) + "'";
  }

  /** A resource, with the line ends over which a browser takes the hash. */
  private static String read(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
