package org.waybench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md, checked on the manifests and sources. */
class ArchitectureTest {
  private static final Pattern GRAPHICAL =
      Pattern.compile(
          "org\\.eclipse\\.(swt|jface|ui|e4\\.ui)|org\\.waybench\\.([\\w.]*\\.)?(ui|app)\\b");

  static List<Path> bundles() throws IOException {
    return modules("bundles", "META-INF/MANIFEST.MF");
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyATypeNamesItself(Path bundle) throws IOException {
    String text = text(bundle);
    for (Path type : bundles()) {
      if (name(type).matches("org\\.waybench\\.type\\.\\w+")
          && !name(bundle).startsWith(name(type))) {
        List<String> words = new ArrayList<>(List.of(name(type)));
        words.addAll(found("<type\\s+id=\"([^\"]+)", type.resolve("plugin.xml")));
        assertTrue(words.size() > 1, name(type) + " declares no type");
        words.forEach(word -> assertFalse(text.contains(word), name(bundle) + " names " + word));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void noHeadlessBundleNeedsSwtAndOnlyOneSeesTheChartLibrary(Path bundle) throws IOException {
    String needs = header(bundle, "Require-Bundle") + "," + header(bundle, "Import-Package");
    assertTrue(GRAPHICAL.matcher(name(bundle)).find() || !GRAPHICAL.matcher(needs).find(), needs);
    assertEquals(name(bundle).equals("org.waybench.ui.plot"), needs.contains("swtchart"), needs);
    assertFalse(needs.matches(".*swtchart[^,]*reexport.*"), needs);
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyApiIsExportedAndItHasVersions(Path bundle) throws IOException {
    for (String export :
        header(bundle, "Export-Package").split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")) {
      assertTrue(
          export.isEmpty()
              || export.contains(export.contains(".internal") ? ";x-friends:=" : ";version="),
          export);
    }
  }

  @Test
  void everyBundleIsInAFeatureAndEveryFeatureInTheProduct() throws IOException {
    List<String> features =
        found("<feature id=\"([^\"]+)", Fixtures.ROOT.resolve("releng/product/waybench.product"));
    Set<String> left = new TreeSet<>(bundles().stream().map(ArchitectureTest::name).toList());
    for (Path feature : modules("features", "feature.xml")) {
      assertTrue(features.contains(name(feature)), name(feature));
      left.removeAll(found("<plugin\\s+id=\"([^\"]+)", feature.resolve("feature.xml")));
    }
    assertEquals(Set.of(), left);
  }

  private static List<Path> modules(String folder, String marker) throws IOException {
    try (Stream<Path> all = Files.list(Fixtures.ROOT.resolve(folder))) {
      return all.filter(each -> Files.exists(each.resolve(marker))).sorted().toList();
    }
  }

  private static String name(Path module) {
    return module.getFileName().toString();
  }

  private static List<String> found(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String header(Path bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  private static String text(Path bundle) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(bundle)) {
      for (Path file : files.toList()) {
        if (!file.startsWith(bundle.resolve("target"))
            && name(file).matches("[^.].*\\.(java|xml|MF|ecore|exsd)")) {
          text.append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }
}
