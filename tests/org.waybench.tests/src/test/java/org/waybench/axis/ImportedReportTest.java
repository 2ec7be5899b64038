package org.waybench.axis;

import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.io.Document;

/** The report of a design whose table comes from an FE program. */
class ImportedReportTest {
  @TempDir Path folder;

  private String report(Rig rig) throws IOException {
    Path file = Files.write(folder.resolve("x.way"), Document.bytes(rig.assembly));
    Path html = folder.resolve("x.html");
    Fixtures.run("report", file.toString(), "-o", html.toString());
    return Files.readString(html);
  }

  @Test
  void namesTheSourceAndItsChecksum() throws IOException {
    Rig rig = ImportedTableTest.fourSprings();
    Frame.grid(3, 3).into(rig, StructurePart.TABLE, true);
    assertMentions(report(rig), ">FE matrices<", "frame.pch", "0".repeat(64), "(rigid bed)");
  }

  @Test
  void saysThatAStoredMatrixIsDamaged() throws IOException {
    Rig rig = ImportedTableTest.fourSprings();
    rig.assembly.getCarriage().setTableMatrix("no matrix");
    assertMentions(report(rig), "The table from an FE program", "damaged");
  }
}
