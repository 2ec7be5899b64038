package org.waybench.shipping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.Product;
import org.xml.sax.InputSource;

/** The archives as a department gets them. Only the one for Linux can be run here. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@EnabledIfSystemProperty(named = "waybench.maven", matches = ".+")
class ArchiveTest {
  private static final String LINUX = "linux-x86_64.tar.gz";
  private static final String MACOS = "macos-aarch64.tar.gz";
  private static final String WINDOWS = "windows-x86_64.zip";
  private static final String CONTENTS = "Waybench.app/Contents/";

  @TempDir static Path temporary;
  private static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    folder = Files.createDirectory(temporary.resolve("Büro für Führungen (2)"));
    for (String system : List.of(LINUX, MACOS, WINDOWS)) {
      Install place = new Install(folder, Files.createDirectory(folder.resolve(system)));
      String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
      place.tool(system.equals(WINDOWS) ? jar : "tar", "-xf", Install.archive(system).toString());
    }
  }

  private static Path top(String system) {
    return folder.resolve(system).resolve("waybench");
  }

  private static Set<String> names(Path parent) {
    return new TreeSet<>(List.of(parent.toFile().list()));
  }

  private static String succeed(Install install, String... arguments) {
    Run run = install.run(arguments);
    assertEquals(new Run(0, run.out(), ""), run);
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {LINUX, MACOS, WINDOWS})
  void holdsTheExamplesAndEveryLicenceUnderOneTopFolder(String system) throws IOException {
    assertEquals(
        List.of("waybench"),
        names(folder.resolve(system)).stream()
            .filter(name -> !name.matches("(out|err)\\d+"))
            .toList());
    assertEquals(names(Fixtures.ROOT.resolve("examples")), names(top(system).resolve("examples")));
    Path home = top(system).resolve(system.equals(MACOS) ? CONTENTS + "Eclipse" : "");
    Path licenses = top(system).resolve("licenses");
    Set<String> listed = new TreeSet<>();
    Matcher entry =
        Pattern.compile("(?m)^(\\S+)\n  Licence: \\S.*\n((?:  Text: .+\n)+)")
            .matcher(Files.readString(licenses.resolve("THIRD-PARTY.txt")));
    while (entry.find()) {
      listed.add(entry.group(1));
      for (String text : entry.group(2).replace("  Text: ", "").split("\n")) {
        assertTrue(Files.size(licenses.resolve(text)) > 0, text);
      }
    }
    Set<String> shipped = names(home.resolve("plugins"));
    assertTrue(shipped.removeIf(name -> name.startsWith("org.waybench.")));
    assertEquals(shipped, listed);
    String toolkit = Map.of(LINUX, "gtk", MACOS, "cocoa", WINDOWS, "win32").get(system);
    assertMentions(listed.toString(), "org.eclipse.swt." + toolkit);
  }

  @Test
  void solvesSavesAndReportsUnderPathsWithSpacesAndAccentsInAnyLocale() throws IOException {
    Install install = new Install(top(LINUX), folder);
    Path design =
        Files.copy(top(LINUX).resolve("examples/packer-slide.way"), folder.resolve("Préssé 1.way"));
    String expected = Fixtures.run("solve", design.toString()).out();
    for (String locale : List.of("C", "xx_XX.UTF-8")) {
      ProcessBuilder solve = install.command("solve", design.toString());
      solve.environment().put("LC_ALL", locale);
      Run run = install.run(solve);
      assertEquals(new Run(0, expected, run.err()), run);
    }
    succeed(install, "calc", "sliding-way", "--example", "--save", "Größe 2.way");
    assertMentions(
        install.run("report", "Größe 2.way", "-o", "Größe 2.pdf").err(), "wrote Größe 2.pdf");
    assertTrue(
        Files.readString(folder.resolve("Größe 2.pdf"), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF"));
  }

  @Test
  void startsFromItsClassArchiveWhenReadOnlyMovedOrCopiedAnew() throws IOException {
    assumeTrue(Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa")));
    Path place = Files.createDirectory(temporary.resolve("classes"));
    Install install = new Install(place.resolve("first"), place);
    install.tool("cp", "-R", top(LINUX).toString(), "first");
    install.tool("chmod", "-R", "a-w", "first");
    try {
      String untouched = install.tool("find", "first", "-printf", "%p %s %T@\n");
      succeed(install, "--version");
      assertUsesClassArchive(install);
      assertEquals(untouched, install.tool("find", "first", "-printf", "%p %s %T@\n"));
    } finally {
      install.tool("chmod", "-R", "u+w", "first");
    }
    Install moved = new Install(Files.move(install.product(), place.resolve("moved")), place);
    assertUsesClassArchive(moved);
    moved.tool("sh", "-c", "touch -t 202001010000 moved/plugins/*");
    assertUsesClassArchive(moved);
  }

  private static void assertUsesClassArchive(Install install) throws IOException {
    String first = succeed(install, "calc", "sliding-way", "--example");
    ProcessBuilder again = install.command("calc", "sliding-way", "--example");
    again.environment().put("WAYBENCH_JAVA_OPTIONS", "-Xlog:class+load:file=loaded");
    assertEquals(new Run(0, first, ""), install.run(again));
    assertMentions(
        Files.readString(install.folder().resolve("loaded")),
        "EclipseStarter source: shared objects file (top)",
        "CalcCommand source: shared objects file (top)");
  }

  @Test
  void saysWhereItCannotRunFrom() throws IOException {
    Path place = Files.createDirectory(temporary.resolve("names"));
    Install install = new Install(place.resolve("last"), place);
    install.tool("cp", "-R", top(LINUX).toString(), "last");
    for (String name : List.of("job #2", "a%20b", "new!", "a:b")) {
      install = new Install(Files.move(install.product(), place.resolve(name)), place);
      Run run = install.run("--version");
      assertEquals(2, run.status());
      assertMentions(run.err(), "Move or rename", name);
    }
  }

  /** With a grep that finds nothing, no Java on this machine passes for version 21. */
  private static ProcessBuilder withoutJava(ProcessBuilder builder) throws IOException {
    Path tools = Files.createTempDirectory(temporary, "tools");
    Map<String, String> scripts = Map.of("grep", "exit 1", "osascript", "echo \"alert: $*\"");
    for (String name : scripts.keySet()) {
      Path script =
          Files.writeString(tools.resolve(name), "#!/bin/sh\n" + scripts.get(name) + "\n");
      assertTrue(script.toFile().setExecutable(true));
    }
    builder.environment().compute("PATH", (name, path) -> tools + ":" + path);
    return builder;
  }

  @Test
  void passesOverAnOldJavaAndSaysWhatToInstallIfThereIsNoOther() throws IOException {
    Path old = Files.createDirectories(temporary.resolve("old/bin")).getParent();
    Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.2\"\n");
    assertTrue(
        Files.writeString(old.resolve("bin/java"), "#!/bin/sh\nexit 9\n")
            .toFile()
            .setExecutable(true));
    Install install = new Install(top(LINUX), folder);
    ProcessBuilder version = install.command("--version");
    version.environment().put("JAVA_HOME", old.toString());
    version
        .environment()
        .compute("PATH", (name, path) -> System.getProperty("java.home") + "/bin:" + path);
    assertEquals(new Run(0, "Waybench " + Product.VERSION + "\n", ""), install.run(version));

    Run none = install.run(withoutJava(version));
    assertEquals(2, none.status());
    assertMentions(none.err(), "Java 21 or newer", "Install");
  }

  @Test
  void theMacApplicationNamesAScriptThatStartsItOrShowsAnAlert() throws Exception {
    Path contents = top(MACOS).resolve(CONTENTS);
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    org.w3c.dom.Document plist = parser.parse(Files.newInputStream(contents.resolve("Info.plist")));
    XPath path = XPathFactory.newInstance().newXPath();
    String value = "/plist/dict/key[.='%s']/following-sibling::*[1]";
    assertEquals(Product.VERSION, path.evaluate(value.formatted("CFBundleVersion"), plist));

    Install install = new Install(contents, folder);
    ProcessBuilder click = install.command("--version");
    click
        .command()
        .set(
            0,
            contents
                .resolve("MacOS")
                .resolve(path.evaluate(value.formatted("CFBundleExecutable"), plist))
                .toString());
    assertEquals(new Run(0, "Waybench " + Product.VERSION + "\n", ""), install.run(click));
    assertMentions(install.run(withoutJava(click)).out(), "alert: ", "Java 21 or newer");
  }

  /** With line feeds alone, cmd.exe can miss a label. */
  @Test
  void theWindowsScriptHasWindowsLineEnds() throws IOException {
    String script = Files.readString(top(WINDOWS).resolve("waybench.cmd"));
    assertEquals(script.replaceAll("\r?\n", "\r\n"), script);
  }
}
