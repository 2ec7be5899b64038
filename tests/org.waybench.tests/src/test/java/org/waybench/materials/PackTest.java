package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.waybench.Fixtures;
import org.waybench.core.units.Kind;

class PackTest {
  @TempDir Path folder;

  private Fixtures.Run pack(String table, String jar, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), table);
    return Fixtures.run(
        Stream.concat(
                Stream.of(
                    "materials", "pack", file.toString(), "-o", folder.resolve(jar).toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private Element declared(String name, String tag) throws Exception {
    try (JarFile jar = new JarFile(folder.resolve(name).toFile())) {
      return (Element)
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(jar.getInputStream(jar.getEntry("plugin.xml")))
              .getElementsByTagName(tag)
              .item(0);
    }
  }

  @Test
  void theShippedTemplateIsCurrentAndPacksToTheSameBytes() throws Exception {
    String template = Fixtures.run("materials", "template").out();
    assertEquals(
        template, Files.readString(Fixtures.ROOT.resolve("examples/materials-template.csv")));
    assertEquals(0, pack(template, "Acme-1.2.jar").status());
    pack(template, "other.jar", "--id=acme", "--name=Acme", "--library-version=1.2");
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("Acme-1.2.jar")),
        Files.readAllBytes(folder.resolve("other.jar")));
  }

  @Test
  void aNameStaysText() throws Exception {
    String table = "id,category,source,poisson\nx,solid,s,0.3";
    String name = "Müller & <Söhne> \"x\"; ".repeat(6).strip();
    pack(table, "a.jar", "--name", name);
    assertEquals(name, declared("a.jar", "library").getAttribute("name"));
    try (JarFile jar = new JarFile(folder.resolve("a.jar").toFile())) {
      assertEquals(name, jar.getManifest().getMainAttributes().getValue("Bundle-Name"));
    }
    for (String option :
        List.of("--name=a\nBundle-Activator: b", "--id=a;b", "--library-version=x")) {
      assertEquals(2, pack(table, "b.jar", option).status());
    }
  }

  @Test
  void everyFaultyCellIsNamedAndNothingIsWritten() throws Exception {
    Fixtures.Run run =
        pack(
            "id,category,source,density,viscosity40 [cSt],viscosity100 [cSt]\na,oil,s,870,x,\nb,oil,s,,6,46\nc,oil,s,,,",
            "a.jar");
    assertEquals(2, run.status());
    for (String place :
        List.of("row 2, column D", "row 2, column E", "row 3, column F", "c has no values")) {
      assertTrue(run.err().contains(place), run.err());
    }
    assertFalse(Files.exists(folder.resolve("a.jar")));
  }

  @Test
  void aDeclaredPropertyTravelsWithTheLibraryAndATypoDoesNot() throws Exception {
    List<Property> known = List.of(new Property("hardness", "Hardness", Kind.PRESSURE, "(0, )"));
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "id,category,source,hardness [GPa]\nx,solid,s,2");
    LibraryBundle bundle = new LibraryBundle("a", "A", "1");
    Library library = bundle.pack(table, folder.resolve("a.jar"), known);
    assertEquals(2e9, library.materials().getFirst().find("hardness", Kind.PRESSURE).orElseThrow());
    assertEquals("PRESSURE", declared("a.jar", "property").getAttribute("kind"));
    Files.writeString(table, "id,category,source,hardnes [GPa]\nx,solid,s,2");
    assertRefused(
        () -> bundle.pack(table, folder.resolve("a.jar"), known), "Did you mean hardness?");
    assertRefused(
        () -> Property.checkNeeds("cup", List.of("density|poison")), "Did you mean poisson?");
  }

  @Test
  void anEntryIsListedInSiWithItsSource() {
    String json = Fixtures.run("materials", "dk6", "--format=json").out();
    assertEquals(
        6.5e9,
        JsonParser.parseString(json)
            .getAsJsonObject()
            .getAsJsonObject("values")
            .getAsJsonObject("youngsModulus")
            .get("value")
            .getAsDouble());
    assertTrue(Fixtures.run("materials", "dk6").out().contains("Chernets"));
    assertTrue(
        Fixtures.run("materials", "--format=csv").out().contains("dk6,DK6,solid,poisson,0.4,1,"));
  }
}
