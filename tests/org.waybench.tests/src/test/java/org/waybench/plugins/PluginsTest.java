package org.waybench.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.waybench.Messages.assertMentions;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.launcher.internal.plugins.Folders;
import org.waybench.launcher.internal.plugins.Plugin;

/** Sound and faulty jars, in the built product. */
@DisabledOnOs(OS.WINDOWS)
class PluginsTest {
  private static final String LIBRARY =
      """
      <plugin><extension point="org.waybench.materials.materialLibraries">
        <library id="works" name="Works" version="1.0.0" table="works.csv"/>
      </extension></plugin>""";

  @TempDir Path folder;

  /** Stored without compression, so that a changed digit leaves the size as it is. */
  private static Path zip(Path file, Map<String, String> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.setLevel(0);
      for (Map.Entry<String, String> each : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(each.getKey()));
        out.write(each.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Files.setLastModifiedTime(file, FileTime.fromMillis(0));
  }

  private static String manifest(String name, String version) {
    return "Bundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nBundle-Version: %s\n"
        .formatted(name, version);
  }

  private static Path bundle(Path file, String manifest, String extensions) throws IOException {
    return zip(file, Map.of(JarFile.MANIFEST_NAME, manifest, "plugin.xml", extensions));
  }

  private static Path oil(Path file, String version, int viscosity) throws IOException {
    String table =
        "id,name,category,source,viscosity40 [cSt],viscosity100 [cSt],density [kg/m3]\n"
            + "works-oil,Oil,oil,Fictitious,%d,9,900\n".formatted(viscosity);
    return zip(
        file,
        Map.of(
            JarFile.MANIFEST_NAME,
            manifest("works", version),
            "plugin.xml",
            LIBRARY,
            "works.csv",
            table));
  }

  private String embedding(Install install) throws IOException {
    Path design = folder.resolve("oil.way");
    Files.deleteIfExists(design);
    Run run =
        install.run(
            "calc",
            "profiled-slideway",
            "--example",
            "lubricant=works-oil",
            "temperature=40C",
            "--save",
            "oil.way");
    return Files.exists(design) ? Files.readString(design) : run.err();
  }

  @Test
  void aJarThatIsAddedReplacedOrRemovedCountsAtTheNextStart() throws IOException {
    Install install = new Install(Install.built(), folder);
    assertMentions(embedding(install), "no library has");
    Path jar = oil(install.shared().resolve("works.jar"), "1.0.0", 61);
    assertMentions(embedding(install), "\"61 ");
    assertMentions(embedding(install), "\"61 ");
    oil(jar, "1.0.0", 62);
    assertMentions(embedding(install), "\"62 ");
    Files.writeString(jar, "half a copy");
    assertMentions(embedding(install), "no library has", "works.jar is not loaded. It is damaged");
    Files.delete(jar);
    assertMentions(embedding(install), "no library has");
  }

  @Test
  void eachFaultyJarIsReportedAndHarmsNothing() throws IOException {
    Install install = new Install(Install.built(), folder);
    String[] solve = {"solve", Fixtures.example("lined-table").toString()};
    Run before = install.run(solve);
    Path in = install.shared();
    oil(in.resolve("good.jar"), "1.10.0", 61);
    oil(in.resolve("older.jar"), "1.9.0", 55);
    oil(install.user().resolve("rival.jar"), "1.10.0", 62);
    Files.copy(in.resolve("good.jar"), install.user().resolve("copy.jar"));
    Files.writeString(in.resolve("broken.jar"), "text");
    zip(in.resolve("plain.jar"), Map.of("a.txt", "a"));
    bundle(in.resolve("version.jar"), manifest("a", "one"), "<plugin/>");
    bundle(in.resolve("header.jar"), manifest("b", "1") + "Import-Package: x,x\n", "<plugin/>");
    bundle(
        in.resolve("needy.jar"), manifest("c", "1") + "Require-Bundle: absent.one\n", "<plugin/>");
    bundle(in.resolve("core.jar"), manifest("org.waybench.core", "9"), "<plugin/>");
    bundle(
        in.resolve("patch.jar"), manifest("d", "1") + "Fragment-Host: org.waybench.engine\n", "");
    bundle(in.resolve("xml.jar"), manifest("e", "1"), "<plugin>\n<extension></plugin>");
    bundle(in.resolve("many.jar"), manifest("f", "1").replace(";singleton:=true", ""), LIBRARY);
    bundle(in.resolve("table.jar"), manifest("g", "1"), LIBRARY);
    bundle(in.resolve("point.jar"), manifest("h", "1"), LIBRARY.replace("Libraries", "Library"));
    bundle(
        in.resolve("type.jar"),
        manifest("org.waybench.a", "1"),
        "<plugin><extension point='org.waybench.engine.bearingTypes'><type id='sliding-way'/></extension></plugin>");

    Run first = install.run("plugins", "--format", "json");
    assertEquals(new Run(0, first.out(), ""), install.run("plugins", "--format", "json"));
    Map<String, String> reports = new HashMap<>();
    for (JsonElement each : JsonParser.parseString(first.out()).getAsJsonArray()) {
      JsonObject json = each.getAsJsonObject();
      reports.put(
          Path.of(json.get("file").getAsString()).getFileName().toString().replace(".jar", ""),
          json.get("state").getAsString() + " " + json.get("reason").getAsString());
    }
    assertEquals("loaded ", reports.get("good"));
    assertMentions(reports.get("older"), "superseded", "newer version 1.10.0");
    assertMentions(reports.get("copy"), "superseded", "copy of");
    assertMentions(reports.get("rival"), "failed", "other content");
    assertMentions(reports.get("broken"), "failed", "not a jar");
    assertMentions(reports.get("plain"), "failed", "not an OSGi bundle");
    assertMentions(reports.get("version"), "failed", "\"one\"");
    assertMentions(reports.get("header"), "failed", "Import-Package");
    assertMentions(reports.get("needy"), "failed", "Require-Bundle: absent.one");
    assertMentions(reports.get("core"), "failed", "part of Waybench");
    assertMentions(reports.get("patch"), "failed", "fragment of org.waybench.engine");
    assertMentions(reports.get("xml"), "failed", "plugin.xml:2");
    assertMentions(reports.get("many"), "failed", "singleton");
    assertMentions(reports.get("table"), "failed", "works.csv");
    assertMentions(reports.get("point"), "failed", "no extension point");
    assertMentions(reports.get("type"), "failed", "sliding-way already");
    assertEquals(new Run(0, before.out(), ""), install.run(solve));
    assertMentions(embedding(install), "\"61 ");
    assertMentions(install.run("plugins").out(), "works 1.10.0: loaded", "absent.one");
    assertMentions(install.run("plugins", "--format", "csv").out(), "works,1.9.0,superseded,");
  }

  @Test
  void installingReplacesTheUsersVersionAndRefusesWhatCouldNotLoad() throws IOException {
    Path shared = folder.resolve("shared");
    Folders folders = new Folders(List.of(shared), Install.built(), folder.resolve("user"));
    assertMentions(folders.scan().getFirst().reason(), "no such folder");
    folders.install(oil(folder.resolve("a.jar"), "2.0.0", 61));
    Plugin installed = folders.install(oil(folder.resolve("b.jar"), "1.0.0", 61));
    folders.install(installed.file());

    Path broken = Files.writeString(folder.resolve("c.jar"), "text");
    assertMentions(
        assertThrows(IOException.class, () -> folders.install(broken)).getMessage(), "not a jar");
    oil(shared.resolve("works.jar"), "3.0.0", 61);
    assertMentions(
        assertThrows(IOException.class, () -> folders.install(folder.resolve("a.jar")))
            .getMessage(),
        "newer version 3.0.0");
    assertArrayEquals(new String[] {"works_1.0.0.jar"}, folders.user().toFile().list());
  }
}
