package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.tables.Tables;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/**
 * No document or workbook makes the product read another file or open a connection. Both targets
 * are the test's own: a listener on the loopback address, and a named pipe, which tells its writer
 * when anyone opens it.
 */
@DisabledOnOs(OS.WINDOWS)
class IsolationTest {
  @TempDir Path folder;

  private final AtomicInteger visits = new AtomicInteger();
  private ServerSocket listener;
  private Path pipe;
  private Thread writer;

  private interface Visit {
    Closeable await() throws IOException;
  }

  @BeforeEach
  void watch() throws IOException {
    listener = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    pipe = folder.resolve("other.xml");
    new Install(folder, folder).tool("mkfifo", pipe.toString());
    count(listener::accept);
    writer = count(() -> Files.newOutputStream(pipe, StandardOpenOption.WRITE));
  }

  private Thread count(Visit visit) {
    return Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              while (!listener.isClosed()) {
                try (Closeable visitor = visit.await()) {
                  visits.incrementAndGet();
                } catch (IOException e) {
                  return;
                }
              }
            });
  }

  @AfterEach
  void stop() throws Exception {
    listener.close();
    try (RandomAccessFile release = new RandomAccessFile(pipe.toFile(), "rw")) {
      writer.join();
    }
  }

  private List<String> targets() {
    return List.of(
        pipe.toUri().toString(), "http://127.0.0.1:" + listener.getLocalPort() + "/other.xml");
  }

  @Test
  void theWatchSeesAParserThatIsNotGuarded() throws Exception {
    for (String target : targets()) {
      int before = visits.get();
      InputSource xml =
          new InputSource(new StringReader("<!DOCTYPE a SYSTEM \"" + target + "\"><a/>"));
      try {
        SAXParserFactory.newDefaultInstance().newSAXParser().parse(xml, new DefaultHandler());
      } catch (IOException e) {
        // The listener hangs up without an answer.
      }
      assertTrue(visits.get() > before, target);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <way:Assembly | <!DOCTYPE a SYSTEM "URL"><way:Assembly | 2
      <way:Assembly | <!DOCTYPE a [<!ENTITY % e SYSTEM "URL">%e;]><way:Assembly | 2
      <way:Assembly | <?xml-stylesheet href="URL"?><way:Assembly | 0
      name="Press" | xsi:schemaLocation="urn:waybench:type:test-block URL" | 2
      name="Press" | xsi:noNamespaceSchemaLocation="URL" | 2
      name="Press" | notes="URL" | 0
      urn:waybench:type:test-block | URL | 2
      urn:waybench:way | URL | 2
      name="Pad" | href="URL#pad" | 2
      bearing="pad" | bearing="URL#pad" | 2
      <conditions | <bearing href="URL#pad"/><conditions | 2
      <requirements | <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="URL"/><requirements | 2
      width="20 mm" | width="20 mm" material="URL" | 2
      """)
  void aDesignReachesNothing(String part, String replacement, int status) throws IOException {
    for (String target : targets()) {
      Path file =
          Files.writeString(
              folder.resolve("a.way"), Blocks.with(part, replacement.replace("URL", target)));
      assertEquals(status, Fixtures.run("solve", file.toString()).status());
      Fixtures.run("set", file.toString(), "length=60mm");
      Fixtures.run("report", file.toString(), "-o", folder.resolve("a.html").toString());
    }
    assertEquals(0, visits.get());
  }

  /** On the command line, @FILE fills a table from a file. In a design it must stay text. */
  @Test
  void aStoredTableNamesNoFile() throws IOException {
    String text = Files.readString(Fixtures.example("briquette-press"));
    Path file =
        Files.writeString(
            folder.resolve("a.way"),
            text.replaceFirst("(load=\"[^\"]*\")", "$1 motionTable=\"@" + pipe + "\""));
    Run run = Fixtures.run("solve", file.toString());
    assertEquals(List.of(), Fixtures.CATALOGUE.read(file).problems());
    assertEquals(2, run.status());
    assertEquals(0, visits.get());
  }

  @Test
  void aWorkbookReachesNothing() throws IOException {
    for (String target : targets()) {
      for (String relations :
          List.of(
              "<!DOCTYPE a SYSTEM 'URL'><Relationships/>",
              "<Relationships><Relationship Type='x/sharedStrings' TargetMode='External' Target='URL'/></Relationships>")) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
          zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
          zip.write(relations.replace("URL", target).getBytes(StandardCharsets.UTF_8));
        }
        assertRefused(() -> Tables.read("t.xlsx", bytes.toByteArray(), List.of("case")), "damaged");
      }
    }
    assertEquals(0, visits.get());
  }
}
