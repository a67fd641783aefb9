import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * A step of the build: writes the notices of the libraries that a jar bundles, from their POMs and
 * jars. Maven's licence plugins name each licence, but leave out the notices that it asks for.
 */
final class Notices {
  private static final String LEGAL_FILE =
      "(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*(?<!class)";

  private final StringBuilder out = new StringBuilder();
  private final Map<String, String> firstWithText = new HashMap<>();
  private final Path repository;

  private Notices(Path repository) {
    this.repository = repository;
  }

  /** Takes a preface, the local repository, the class path, and the output. */
  public static void main(String[] words) throws Exception {
    Notices notices = new Notices(Path.of(words[1]).toRealPath());
    notices.out.append(Files.readString(Path.of(words[0])));
    List<Path> jars =
        Stream.of(words[2].split(File.pathSeparator))
            .map(Path::of)
            .sorted(Comparator.comparing(Path::getFileName))
            .toList();
    for (Path jar : jars) {
      // The project's own modules are not in the repository.
      if (jar.toRealPath().startsWith(notices.repository)) {
        notices.add(notices.coordinates(jar), jar);
      }
    }
    Files.writeString(Path.of(words[3]), notices.out);
  }

  /** As group:artifact:version, which the repository's layout tells. */
  private String coordinates(Path jar) throws IOException {
    List<String> names = new ArrayList<>();
    repository.relativize(jar.getParent().toRealPath()).forEach(name -> names.add(name.toString()));
    int artifact = names.size() - 2;
    return String.join(".", names.subList(0, artifact))
        + ":"
        + String.join(":", names.subList(artifact, names.size()));
  }

  private void add(String id, Path jar) throws Exception {
    List<String> licences = inherited(id, "/project/licenses/license/*[self::name or self::url]");
    if (licences.isEmpty()) {
      throw new IllegalStateException(id + " states no licence, so it cannot be bundled.");
    }
    out.append("\n").append("=".repeat(80)).append("\n").append(id).append("\n");
    Stream.of(
            inherited(id, "/project/organization/name"),
            inherited(id, "/project/url | /project/scm/url"),
            licences)
        .flatMap(List::stream)
        .filter(line -> !line.contains("${"))
        .distinct()
        .forEach(line -> out.append("  ").append(line).append("\n"));
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (!entry.isDirectory() && entry.getName().matches(LEGAL_FILE)) {
          quote(id, entry, text(zip, entry));
        } else if (entry.getName().equals("google/protobuf/any.proto")) {
          // Protobuf's jar has its licence only at the head of its definitions.
          quote(
              id,
              entry,
              text(zip, entry)
                  .lines()
                  .takeWhile(line -> line.startsWith("//"))
                  .map(line -> line.replaceFirst("// ?", ""))
                  .collect(Collectors.joining("\n")));
        }
      }
    }
  }

  private void quote(String id, ZipEntry entry, String text) {
    String first = firstWithText.putIfAbsent(text.replaceAll("\\s", ""), id);
    out.append("\n--- ").append(entry.getName());
    out.append(first == null ? "\n\n" + text.stripTrailing() : ": as for " + first).append("\n");
  }

  /** What the POM states, or else the nearest of its parents. */
  private List<String> inherited(String id, String path) throws Exception {
    String[] parts = id.split(":");
    Path folder =
        repository.resolve(parts[0].replace('.', '/')).resolve(parts[1]).resolve(parts[2]);
    Node pom = xml(folder.resolve(parts[1] + "-" + parts[2] + ".pom"));
    List<String> own = texts(pom, path);
    List<String> parent = new ArrayList<>();
    for (String part : List.of("groupId", "artifactId", "version")) {
      parent.addAll(texts(pom, "/project/parent/" + part));
    }
    return own.isEmpty() && !parent.isEmpty() ? inherited(String.join(":", parent), path) : own;
  }

  private static String text(ZipFile zip, ZipEntry entry) throws IOException {
    return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
  }

  private static Node xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<String> texts(Node document, String path) throws Exception {
    NodeList found =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength())
        .mapToObj(at -> found.item(at).getTextContent().strip())
        .toList();
  }
}
