package org.waybench.release;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Stores the product as it is, as a release. docs/architecture.md gives the command. */
class StoreRelease {
  @Test
  @EnabledIfEnvironmentVariable(named = "WAYBENCH_STORE_RELEASE", matches = ".+")
  void store(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    Path release = ReleaseTest.RELEASES.resolve(System.getenv("WAYBENCH_STORE_RELEASE"));
    assertFalse(Files.exists(release.resolve("results.txt")), release + " is stored already.");
    Declarations declarations = new Declarations();
    Commands commands = new Commands(release, folder);
    Api.of(Api.classesIn(declarations.packages())).write(release.resolve("api.txt"));
    declarations.facts().write(release.resolve("declarations.txt"));
    commands.names().write(release.resolve("names.txt"));
    commands.results().write(release.resolve("results.txt"));
  }
}
