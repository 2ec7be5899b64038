package org.waybench.engine.fe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.engine.internal.text.TextLines;

/**
 * A file of matrices, in the format that its content shows.
 *
 * @param checksum the file's SHA-256, in hexadecimal
 */
record MatrixFile(Path file, String checksum, int lines, MatrixReader reader) {
  private static final String FORMATS =
      "Export a Nastran DMIG punch file, or an Abaqus or CalculiX substructure (.mtx with *USER ELEMENT).";
  private static final Pattern ABAQUS = Pattern.compile("(?i)\\s*\\*USER ?ELEMENT");
  private static final Pattern NASTRAN =
      Pattern.compile("(?i)\\s*(DMIG|GRID|SPOINT|ASET1?|EXTRN|BEGIN)\\b");
  private static final int LINES_PER_REPORT = 1 << 14;

  /**
   * @param stiffnessName the name of a DMIG matrix, or empty; likewise {@code massName}
   * @param progress is told the share that is done, and may throw to cancel
   */
  static MatrixFile read(
      Path file, String stiffnessName, String massName, DoubleConsumer progress) {
    FortranNumbers numbers = new FortranNumbers();
    try (TextLines text = new TextLines(file)) {
      MatrixReader reader =
          reader(
              text.head("this is not a text file. " + FORMATS), numbers, stiffnessName, massName);
      for (String line = text.next(); line != null; line = text.next()) {
        try {
          reader.accept(line);
          if (text.endsWithinLine() && numbers.lastIsCutShort()) {
            throw new InputException("the last number is shorter than the others.");
          }
        } catch (InputException e) {
          String cut =
              text.endsWithinLine() ? " The file ends within this line, so it may be cut off." : "";
          throw new InputException("line " + text.number() + ": " + e.getMessage() + cut);
        }
        if (text.number() % LINES_PER_REPORT == 0) {
          progress.accept(text.share());
        }
      }
      return new MatrixFile(file, text.checksum(), text.number(), reader);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + UserFiles.cause(e) + ".");
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  LabelledMatrix stiffness() {
    return atEnd(reader::stiffness);
  }

  /** The mass matrix, in the order of the stiffness matrix. */
  Optional<LabelledMatrix> mass(LabelledMatrix stiffness, boolean alone) {
    return atEnd(() -> reader.mass(stiffness, alone).map(mass -> mass.orderedAs(stiffness)));
  }

  private <T> T atEnd(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.at("%s, read to its last line (%d)".formatted(file, lines));
    }
  }

  private static MatrixReader reader(
      List<String> head, FortranNumbers numbers, String stiffnessName, String massName) {
    if (head.stream().anyMatch(line -> ABAQUS.matcher(line).lookingAt())) {
      if (!(stiffnessName + massName).isEmpty()) {
        throw new InputException("only DMIG matrices have names. Give none for this file.");
      }
      return new AbaqusReader(numbers);
    }
    if (head.stream().anyMatch(line -> NASTRAN.matcher(line).lookingAt())) {
      return new DmigReader(numbers, stiffnessName, massName);
    }
    throw new InputException(
        (head.stream().allMatch(String::isBlank)
                ? "the file is empty. "
                : "the file has neither DMIG cards nor *USER ELEMENT. ")
            + FORMATS);
  }
}
