package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacesTheFileBehindALinkInOneStep() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    try (InputStream reader = Files.newInputStream(file)) {
      UserFiles.write(link, "new".getBytes(StandardCharsets.UTF_8));
      assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
    }
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void saysWhyAFileCannotBeUsed() throws IOException {
    assertRefused(() -> UserFiles.read(folder), "a folder");
    assertRefused(() -> UserFiles.read(folder.resolve("none")), "none", "no such file");
    assertRefused(() -> UserFiles.write(folder.resolve("none/a"), new byte[1]), "cannot be saved");
    assertRefused(() -> UserFiles.write(folder, new byte[1]), "not an ordinary file");
    Path large = Files.write(folder.resolve("large"), new byte[UserFiles.MAX_BYTES + 1]);
    assertRefused(() -> UserFiles.read(large), "limit of 32 MB");
  }
}
