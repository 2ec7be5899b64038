package org.waybench.materials;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;

/** Makes an OSGi bundle, with data only, from a materials table. */
public record LibraryBundle(String id, String name, String version) {
  private static final Pattern VERSION = Pattern.compile("\\d{1,9}(\\.\\d{1,9}){0,2}");
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?is)(.*?)(?:[-_ ]v?(\\d{1,9}(?:\\.\\d{1,9}){1,2}))?(?:\\.(?:jar|csv|xlsx))?");
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int LONGEST_NAME = 200;

  /** Refuses what a bundle cannot be called. */
  public LibraryBundle {
    checkId(id);
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]|^\\s*%").matcher(name).find()) {
      throw new InputException(
          "the name must be one line of 1 to "
              + LONGEST_NAME
              + " characters, not starting with %.");
    }
    if (!VERSION.matcher(version).matches()) {
      throw new InputException(
          "the version " + Spelling.quote(version) + " must be up to three numbers, as in 1.2.0.");
    }
  }

  /** What a file's name suggests: Acme-1.2.0.jar gives the id acme, the name Acme and 1.2.0. */
  public static LibraryBundle suggestedBy(Path file) {
    Matcher parts = FILE_NAME.matcher(Objects.toString(file.getFileName(), ""));
    String name = parts.matches() ? parts.group(1).replaceAll("[\\p{Cc}%]", " ").strip() : "";
    String id =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", " ")
            .strip()
            .replace(' ', '-');
    return new LibraryBundle(
        id.isEmpty() ? "company" : id,
        name.isEmpty() ? "Company materials" : name,
        Objects.toString(parts.group(2), "1.0.0"));
  }

  /**
   * Checks the table and writes the bundle, which holds the table as it is. The same table gives
   * the same bytes.
   *
   * @throws InputException with a line for each faulty cell; nothing is written then
   */
  public Library pack(Path table, Path jar, List<Property> properties) {
    if (!jar.toString().endsWith(".jar")) {
      throw new InputException(jar + ": the name of a plug-in must end in .jar.");
    }
    byte[] data = UserFiles.read(table);
    Library library = Library.read(id, name, version, table.toString(), data, properties);
    String entry = "data/" + id + (Tables.isWorkbook(data) ? ".xlsx" : ".csv");
    Table headed = Tables.read(entry, data, LibraryReader.headings(properties));
    // With these declarations the library loads where the plug-in that needs them is absent.
    List<Property> added =
        properties.stream()
            .filter(
                each -> !Property.STANDARD.contains(each) && headed.column(each.id()).isPresent())
            .toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, "META-INF/MANIFEST.MF", manifest());
      add(zip, "plugin.xml", pluginXml(entry, added));
      add(zip, entry, data);
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    UserFiles.write(jar, bytes.toByteArray());
    return library;
  }

  static void checkId(String id) {
    if (!id.matches("[A-Za-z0-9][\\w-]*+(\\.[\\w-]++)*+") || id.length() > LONGEST_NAME) {
      throw new InputException(
          "the library id %s must be letters a to z and digits, with - _ or . between."
              .formatted(Spelling.quote(id)));
    }
  }

  private byte[] manifest() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "materials." + id + ";singleton:=true");
    headers.putValue("Bundle-Name", name);
    headers.putValue("Bundle-Version", version);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  private byte[] pluginXml(String table, List<Property> added) throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("plugin");
    xml.writeStartElement("extension");
    xml.writeAttribute("point", Libraries.POINT);
    element(xml, "library", "id", id, "name", name, "version", version, "table", table);
    for (Property each : added) {
      element(
          xml,
          "property",
          "id",
          each.id(),
          "label",
          each.label(),
          "kind",
          each.kind().name(),
          "range",
          each.range());
    }
    xml.writeEndDocument();
    xml.close();
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static void element(XMLStreamWriter xml, String tag, String... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeEmptyElement(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  /** Stored, because compressed bytes differ between versions of zlib. */
  private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(content);
    ZipEntry entry = new ZipEntry(path);
    entry.setMethod(ZipEntry.STORED);
    entry.setTimeLocal(FIXED_TIME);
    entry.setSize(content.length);
    entry.setCrc(crc.getValue());
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
