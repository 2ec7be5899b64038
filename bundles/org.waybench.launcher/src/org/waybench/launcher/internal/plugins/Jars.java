package org.waybench.launcher.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.waybench.launcher.internal.plugins.Plugin.State;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Finds the faults that a jar shows by itself, most of which Equinox would pass over in silence.
 */
final class Jars {
  private static final String EXTENSIONS = "plugin.xml";

  private Jars() {}

  /** The jar as pending, or as failed. The product's own bundles have the given names. */
  static Plugin inspect(Path file, Set<String> product) {
    if (!Files.isRegularFile(file)) {
      return Plugin.unreadable(file, "It is not a file. A plug-in is one jar.");
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = firstWord(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (!name.matches("\\w[\\w.-]*")) {
        return Plugin.unreadable(
            file, "It is not an OSGi bundle: its manifest has no valid Bundle-SymbolicName.");
      }
      Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
      String fault = standIn(headers, product).or(() -> extensions(jar, headers)).orElse("");
      State state = fault.isEmpty() ? State.PENDING : State.FAILED;
      return new Plugin(file, name, version.toString(), checksum(file), state, fault);
    } catch (ZipException e) {
      return Plugin.unreadable(file, "It is damaged, or not a jar: " + e.getMessage() + ".");
    } catch (IOException e) {
      String cause = Files.isReadable(file) ? e.getMessage() : "permission denied";
      return Plugin.unreadable(file, "It cannot be read: " + cause + ".");
    } catch (IllegalArgumentException e) {
      return Plugin.unreadable(file, "Its manifest is faulty: " + e.getMessage() + ".");
    }
  }

  private static Optional<String> standIn(Attributes headers, Set<String> product) {
    String name = firstWord(headers, Constants.BUNDLE_SYMBOLICNAME);
    String host = firstWord(headers, Constants.FRAGMENT_HOST);
    if (product.contains(name)) {
      return Optional.of(name + " is part of Waybench, and a plug-in cannot replace it.");
    }
    if (product.contains(host) || host.equals(Constants.SYSTEM_BUNDLE_SYMBOLICNAME)) {
      return Optional.of("It is a fragment of " + host + ", and a plug-in cannot alter Waybench.");
    }
    return Optional.empty();
  }

  private static Optional<String> extensions(JarFile jar, Attributes headers) {
    ZipEntry entry = jar.getEntry(EXTENSIONS);
    if (entry == null) {
      return Optional.empty();
    }
    if (!headers
        .getValue(Constants.BUNDLE_SYMBOLICNAME)
        .matches(".*singleton\\s*:?=\\s*\"?true.*")) {
      return Optional.of(
          "Its plugin.xml counts only if its Bundle-SymbolicName ends in \";singleton:=true\".");
    }
    try (InputStream in = jar.getInputStream(entry)) {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(in, new DefaultHandler());
      return Optional.empty();
    } catch (SAXParseException e) {
      return Optional.of(EXTENSIONS + ":" + e.getLineNumber() + ": " + e.getMessage());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      return Optional.of(EXTENSIONS + " cannot be read: " + e.getMessage());
    }
  }

  private static String firstWord(Attributes headers, String header) {
    return Objects.toString(headers.getValue(header), "").split(";", -1)[0].strip();
  }

  private static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue()) + "-" + size;
    }
  }
}
