import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Completes each product that Tycho has installed: lists the licences of its libraries, and lets
 * Java archive the framework's classes. Arguments: releng/product, the folder of the products.
 */
public final class FinishProduct {
  private static final Pattern LEGAL =
      Pattern.compile(
          "about\\.html|(about_files|license)/.+|(.*/)?(LICENSE|NOTICE|AL2|LGPL2)(\\.(?!class)\\w+)?");
  private static final String HEAD =
      """
      Third-party software in Waybench

      Each library in plugins/ is listed with its licence, as its POM or its about.html names it,
      and with the files in this folder that hold the texts and notices. The sources of all of them
      are on Maven Central.

      The signature is removed from org.eclipse.osgi, and the jars of Batik and org.w3c.css.sac have
      an OSGi manifest added. No code is changed.
      """;

  private record Licence(String name, List<String> texts) {}

  public static void main(String[] args) throws IOException {
    for (Path plugins : find(Path.of(args[1]), Integer.MAX_VALUE)) {
      if (plugins.endsWith("plugins") && Files.exists(plugins.resolveSibling("dropins"))) {
        finish(Path.of(args[0]), plugins);
      }
    }
  }

  private static void finish(Path sources, Path plugins) throws IOException {
    Path licenses = Files.createDirectories(plugins.resolveSibling("licenses"));
    StringBuilder list = new StringBuilder(HEAD);
    for (Path bundle : find(plugins, 1)) {
      if (Files.isDirectory(bundle)) {
        list.append(describe(bundle, bundle, sources, licenses));
      } else if (!bundle.getFileName().toString().startsWith("org.waybench.")) {
        try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
          list.append(describe(bundle, jar.getPath("/"), sources, licenses));
          if (name(bundle).equals("org.eclipse.osgi")) {
            unsign(jar.getPath("/META-INF"));
          }
        }
      }
    }
    Files.writeString(licenses.resolve("THIRD-PARTY.txt"), list);
  }

  /** Copies a bundle's licence texts, and returns its entry in the list. */
  private static String describe(Path bundle, Path content, Path sources, Path licenses)
      throws IOException {
    Licence licence = licence(name(bundle), content, sources.resolve("libraries.txt"));
    List<String> texts = new ArrayList<>(licence.texts());
    for (String text : texts) {
      copy(sources.resolve("licenses").resolve(text), licenses.resolve(text));
    }
    for (Path file : find(content, Integer.MAX_VALUE)) {
      String entry = content.relativize(file).toString().replace('\\', '/');
      if (Files.isRegularFile(file) && LEGAL.matcher(entry).matches()) {
        texts.add(name(bundle) + "/" + entry);
        copy(file, licenses.resolve(texts.getLast()));
      }
    }
    if (texts.isEmpty()) {
      throw new IOException(bundle + " holds no licence text. Name one in libraries.txt.");
    }
    return "\n%s\n  Licence: %s\n  Text: %s\n"
        .formatted(bundle.getFileName(), licence.name(), String.join("\n  Text: ", texts));
  }

  private static Licence licence(String name, Path content, Path table) throws IOException {
    for (String line : Files.readAllLines(table)) {
      String[] cells = line.split(" \\| ");
      if (!line.startsWith("#") && name.matches(cells[0])) {
        return new Licence(cells[1], cells.length > 2 ? List.of(cells[2].split(" ")) : List.of());
      }
    }
    Path about = content.resolve("about.html");
    if (Files.exists(about)
        && Files.readString(about, StandardCharsets.ISO_8859_1)
            .replaceAll("\\s+", " ")
            .contains("Eclipse Public License Version 2.0")) {
      return new Licence("EPL-2.0", List.of("EPL-2.0.txt"));
    }
    throw new IOException("The licence of " + name + " is unknown. Add it to " + table + ".");
  }

  /**
   * Java keeps no class of a signed jar on its class path in a class-data archive, and hashes each
   * at every start. Nothing in the product asks who signed the framework.
   */
  private static void unsign(Path metadata) throws IOException {
    for (Path file : find(metadata, 1)) {
      if (file.toString().matches(".*\\.(SF|RSA)")) {
        Files.delete(file);
      }
    }
    Manifest manifest;
    try (InputStream in = Files.newInputStream(metadata.resolve("MANIFEST.MF"))) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(metadata.resolve("MANIFEST.MF"))) {
      manifest.write(out);
    }
  }

  private static String name(Path bundle) {
    return bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  /** What is under a folder, down to a depth. */
  private static List<Path> find(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.skip(1).sorted().toList();
    }
  }
}
