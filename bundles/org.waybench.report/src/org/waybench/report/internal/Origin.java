package org.waybench.report.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.Product;
import org.waybench.core.UserFiles;
import org.waybench.git.repository.Revision;
import org.waybench.report.internal.Block.Text;

/**
 * Which design a report is of, exactly.
 *
 * @param checksum the SHA-256 of what was solved
 * @param unsaved whether that differs from the file
 * @param failure why the file's repository cannot be read, or empty
 */
public record Origin(
    String file, String checksum, boolean unsaved, Optional<Revision> revision, String failure) {
  private static final int SHORT_ID = 10;

  public static Origin of(Path file, byte[] content) {
    boolean saved = Files.isRegularFile(file) && Arrays.equals(UserFiles.read(file), content);
    String name = String.valueOf(file.getFileName());
    try {
      return new Origin(name, sha256(content), !saved, Revision.of(file), "");
    } catch (InputException e) {
      return new Origin(
          name, sha256(content), !saved, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  /** One line, for the foot of a page. */
  public String summary() {
    String commit =
        revision
            .map(each -> "commit " + each.commit().substring(0, SHORT_ID))
            .orElse(failure.isEmpty() ? "no Git commit" : "Git commit unknown");
    return "Waybench %s · %s · %s%s"
        .formatted(Product.VERSION, file, commit, caveat().map(each -> ", " + each).orElse(""));
  }

  List<List<Text>> rows() {
    String commit =
        revision
            .map(Revision::commit)
            .orElse(failure.isEmpty() ? "None found" : "Unknown. " + failure);
    return List.of(
        List.of(Text.faint("File"), Text.plain(file)),
        List.of(
            Text.faint("Git commit"),
            caveat()
                .map(each -> new Text(commit + ", " + each, Block.Tone.BAD))
                .orElse(failure.isEmpty() ? Text.plain(commit) : new Text(commit, Block.Tone.BAD))),
        List.of(Text.faint("SHA-256"), Text.plain(checksum)),
        List.of(Text.faint("Calculated with"), Text.plain("Waybench " + Product.VERSION)));
  }

  private Optional<String> caveat() {
    if (unsaved) {
      return Optional.of("modified: with unsaved edits");
    }
    return revision.flatMap(
        each ->
            switch (each.state()) {
              case COMMITTED -> Optional.<String>empty();
              case MODIFIED -> Optional.of("modified since this commit");
              case UNTRACKED -> Optional.of("which does not hold this file");
            });
  }

  private static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
