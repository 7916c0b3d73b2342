// java.util.regex.
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.*;

public class JavaAdapter {
  // The JDK reads no JSON. Arden writes a case without blanks, and a quote inside a string is always escaped.
  static String field(String line, String name, String otherwise) {
    int at = line.indexOf("\"" + name + "\":");
    if (at < 0) return otherwise;
    at += name.length() + 3;
    if (line.charAt(at) != '"') return new StringTokenizer(line.substring(at), ",}").nextToken();
    StringBuilder text = new StringBuilder();
    for (char next; (next = line.charAt(++at)) != '"'; text.append(next)) {
      if (next != '\\') continue;
      next = line.charAt(++at);
      if (next == 'u') next = (char) Integer.parseInt(line.substring(at + 1, (at += 4) + 1), 16);
      else next = "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(next));
    }
    return text.toString();
  }

  static String answer(String line) {
    Matcher matcher = Pattern.compile(field(line, "pattern", "")).matcher(field(line, "input", ""));
    String kind = field(line, "kind", "");
    if (!kind.equals("find")) return "{\"answer\":" + (kind.equals("match") ? matcher.matches() : matcher.find()) + "}";
    boolean all = field(line, "all", "false").equals("true");
    List<List<List<Integer>>> matches = new ArrayList<>();
    for (boolean found = matcher.find(Integer.parseInt(field(line, "start", "0"))); found; found = all && matcher.find()) {
      List<List<Integer>> spans = new ArrayList<>();
      for (int group = 0; group <= matcher.groupCount(); ++group) {
        spans.add(matcher.start(group) < 0 ? null : List.of(matcher.start(group), matcher.end(group)));
      }
      matches.add(spans);
    }
    return "{\"matches\":" + matches + "}";
  }

  static String answerOrRefusal(String line) {
    try {
      return answer(line);
    } catch (StackOverflowError | OutOfMemoryError error) {
      return "{\"undecided\":\"" + error.getClass().getSimpleName() + "\"}";
    } catch (RuntimeException error) {
      String reason = error instanceof PatternSyntaxException syntax ? syntax.getDescription() : error.getClass().getName();
      String status = reason.startsWith("Stack overflow") ? "undecided" : "error";
      return "{\"" + status + "\":\"" + reason.replaceAll("[^ !#-\\[\\]-~]", "?") + "\"}";
    }
  }

  public static void main(String[] arguments) throws IOException {
    System.out.println("{\"protocol\":2,\"flavor\":\"java\",\"kinds\":[\"match\",\"search\",\"find\"],\"offsets\":\"utf-16\","
        + "\"version\":\"" + System.getProperty("java.version") + "\"}");
    BufferedReader cases = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = cases.readLine()) != null; ) System.out.println(answerOrRefusal(line));
  }
}
