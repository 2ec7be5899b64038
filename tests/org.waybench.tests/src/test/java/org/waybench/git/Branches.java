package org.waybench.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waybench.Fixtures;
import org.waybench.core.UserFiles;
import org.waybench.engine.Catalogue;
import org.waybench.engine.axis.Cycles;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

/** Versions of the example designs, and their merges. */
final class Branches {
  static final Catalogue CATALOGUE = Fixtures.CATALOGUE;
  static final String PRESS = text(Fixtures.example("briquette-press"));
  static final String MILL = text(Fixtures.example("milling-ball-guides"));

  private Branches() {}

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".way")).sorted().toList();
    }
  }

  static String text(Path file) {
    return new String(UserFiles.read(file), StandardCharsets.UTF_8);
  }

  static Document read(String text) {
    return CATALOGUE.read("test.way", text.getBytes(StandardCharsets.UTF_8)).whole();
  }

  static String edit(String text, Consumer<Assembly> change) {
    Document document = read(text);
    change.accept(document.assembly());
    return new String(document.bytes(), StandardCharsets.UTF_8);
  }

  static String set(String text, String... assignments) {
    return edit(
        text,
        assembly -> {
          Fixtures.texts(assignments).forEach((path, value) -> Slot.at(assembly, path).set(value));
          Embedding.sync(assembly, CATALOGUE::libraries);
        });
  }

  static Element find(Assembly assembly, String name) {
    return Elements.all(assembly).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  static String delete(String text, String name) {
    return edit(text, assembly -> Elements.delete(find(assembly, name)));
  }

  /** Inserts a copy of an element behind it, whose name is also its id. */
  static String duplicate(String text, String name, String copyName) {
    return edit(text, assembly -> duplicate(find(assembly, name), copyName));
  }

  static void duplicate(Element original, String name) {
    Element copy = Elements.copy(List.of(original)).getFirst();
    copy.setName(name);
    copy.setId(name);
    List<Element> list = Elements.children(original.eContainer(), original.eContainmentFeature());
    list.add(list.indexOf(original) + 1, copy);
  }

  static String merge(String base, String ours, String theirs) {
    Optional<Assembly> ancestor =
        base.isEmpty() ? Optional.empty() : Optional.of(read(base).assembly());
    return edit(ours, our -> Merge.into(CATALOGUE, ancestor, our, read(theirs).assembly()));
  }

  /** Each conflict as "where | base | ours | theirs". */
  static List<String> conflicts(String text) {
    return read(text).assembly().getConflicts().stream()
        .map(c -> String.join(" | ", c.getName(), c.getBase(), c.getOurs(), c.getTheirs()))
        .toList();
  }

  static String resolve(String text, Conflicts.Choice choice) {
    return edit(
        text,
        assembly -> {
          List.copyOf(assembly.getConflicts())
              .forEach(each -> Conflicts.resolve(CATALOGUE, each, choice));
          Embedding.sync(assembly, CATALOGUE::libraries);
        });
  }

  static String canonical(String text) {
    return new String(Document.bytes(read(text).assembly()), StandardCharsets.UTF_8);
  }

  /** Imports a cycle whose rows are "name,seconds,m/min,newtons". */
  static String imported(String text, Path folder, List<String> rows) {
    Path table = folder.resolve("cycle.csv");
    String head = "phase,duration [s],speed [m/min],forceY [N]\n";
    UserFiles.write(table, (head + String.join("\n", rows)).getBytes(StandardCharsets.UTF_8));
    return edit(text, each -> Cycles.replace(each.getCarriage(), Cycles.read(table)));
  }

  /** Gives every phase a new id, as version 1.0 does whenever it makes a cycle. */
  static String withFreshIds(String text) {
    return edit(
        text,
        each ->
            each.getCarriage()
                .getCycle()
                .getPhases()
                .forEach(phase -> Elements.named(phase, phase.getName())));
  }

  static String withoutIds(String text) {
    return canonical(text).replaceAll("(phase|dutycycle)-\\p{XDigit}{12}", "");
  }
}
