package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Phase;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** The oracle is an editor: it makes both sides' edits one after the other, with no merge. */
class MergePropertiesTest {
  private static final int ROUNDS = 15;

  @ParameterizedTest
  @MethodSource("org.waybench.git.Branches#examples")
  void independentEditsAreAllKept(Path example) {
    String base = Branches.text(example);
    for (int round = 0; round < ROUNDS; round++) {
      long seed = 31L * example.getFileName().toString().hashCode() + round;
      Random random = new Random(seed);
      String ours = base;
      String theirs = base;
      String both = base;
      for (Consumer<Assembly> edit : edits(Branches.read(base).assembly(), random)) {
        both = Branches.edit(both, edit);
        if (random.nextBoolean()) {
          ours = Branches.edit(ours, edit);
        } else {
          theirs = Branches.edit(theirs, edit);
        }
      }
      String expected = Branches.canonical(both);
      assertEquals(
          expected, Branches.canonical(Branches.merge(base, ours, theirs)), "seed " + seed);
      assertEquals(
          expected, Branches.canonical(Branches.merge(base, theirs, ours)), "seed " + seed);
    }
  }

  /** The oracle imports one table that has the changed cells of both sides. */
  @Test
  void reimportedCyclesKeepTheEditsOfBothSides(@TempDir Path folder) {
    for (int seed = 0; seed < 2 * ROUNDS; seed++) {
      Random random = new Random(seed);
      List<List<String>> tables = Stream.<List<String>>generate(ArrayList::new).limit(4).toList();
      for (int row = 0; row < 6; row++) {
        boolean[] ours = {random.nextBoolean(), random.nextBoolean()};
        int[] change = {random.nextInt(2), random.nextInt(2)};
        // The base, ours, theirs, and both.
        for (int version = 0; version < 4; version++) {
          int[] added = new int[2];
          for (int cell = 0; cell < 2; cell++) {
            added[cell] = version == 3 || version == (ours[cell] ? 1 : 2) ? change[cell] : 0;
          }
          tables
              .get(version)
              .add(
                  "%s,%d,1,%d"
                      .formatted("ABCDEF".charAt(row), 10 * row + 1 + added[0], 100 + added[1]));
        }
      }
      int place = random.nextInt(7);
      int adder = 1 + random.nextInt(2);
      List.of(adder, 3).forEach(version -> tables.get(version).add(place, "Pause,99,0,"));
      String base = Branches.imported(Branches.MILL, folder, tables.get(0));
      String ours = reimported(base, folder, tables.get(1), random);
      String theirs = reimported(base, folder, tables.get(2), random);
      String expected = Branches.withoutIds(Branches.imported(base, folder, tables.get(3)));
      assertEquals(
          expected, Branches.withoutIds(Branches.merge(base, ours, theirs)), "seed " + seed);
      assertEquals(
          expected, Branches.withoutIds(Branches.merge(base, theirs, ours)), "seed " + seed);
    }
  }

  /**
   * However the tables differ, no phase is there twice, and a choice keeps that side's new rows.
   */
  @Test
  void reimportedCyclesAreNeverDoubled(@TempDir Path folder) {
    for (int seed = 0; seed < 3 * ROUNDS; seed++) {
      Random random = new Random(seed);
      Supplier<List<String>> rows =
          () ->
              IntStream.range(0, 6)
                  .filter(row -> row == 3 || random.nextBoolean())
                  .mapToObj(
                      row ->
                          "%s,%d,1,100"
                              .formatted("ABCDEF".charAt(row), 10 * row + 1 + random.nextInt(3)))
                  .toList();
      String base = Branches.imported(Branches.MILL, folder, rows.get());
      List<String> sides =
          Stream.generate(() -> reimported(base, folder, rows.get(), random)).limit(2).toList();
      String merged = Branches.merge(base, sides.get(0), sides.get(1));
      for (int side = 0; side < 2; side++) {
        List<String> names = names(Branches.resolve(merged, Conflicts.Choice.values()[side]));
        assertEquals(names.stream().distinct().toList(), names, "seed " + seed);
        List<String> added = new ArrayList<>(names(sides.get(side)));
        added.removeAll(names(base));
        assertTrue(names.containsAll(added), "seed " + seed);
      }
    }
  }

  private static String reimported(String base, Path folder, List<String> rows, Random random) {
    String text = Branches.imported(base, folder, rows);
    return random.nextBoolean() ? Branches.withFreshIds(text) : text;
  }

  private static List<String> names(String text) {
    return Branches.read(text).assembly().getCarriage().getCycle().getPhases().stream()
        .map(Phase::getName)
        .toList();
  }

  /** A dozen deletions, copies, comments and values, no two of which touch the same thing. */
  private static List<Consumer<Assembly>> edits(Assembly base, Random random) {
    List<Element> elements = Elements.all(base);
    Set<Object> used = new HashSet<>();
    elements.forEach(each -> used.addAll(each.eCrossReferences()));
    List<Consumer<Assembly>> edits = new ArrayList<>();
    boolean previousMoved = false;
    for (Element element : elements) {
      if (element instanceof EmbeddedMaterial) {
        continue;
      }
      Function<Assembly, Element> in = each -> Elements.byId(each, element.getId()).orElseThrow();
      int kind = isListedLeaf(element) && !previousMoved ? random.nextInt(4) : 2;
      previousMoved = kind < 2;
      if (kind == 0 && !used.contains(element)) {
        edits.add(each -> Elements.delete(in.apply(each)));
      } else if (kind == 1) {
        edits.add(each -> Branches.duplicate(in.apply(each), "copy-" + element.getId()));
      } else {
        edits.add(each -> in.apply(each).getComments().add(" checked "));
        Set<String> groups = new HashSet<>();
        Slot.of(element).stream()
            .filter(slot -> !slot.text().isEmpty() || slot.parameter().name().equals("notes"))
            .filter(slot -> random.nextInt(3) == 0)
            .filter(slot -> groups.add(group(slot.parameter().name())))
            .forEach(slot -> edits.add(value(in, slot.parameter().name(), random)));
      }
    }
    Collections.shuffle(edits, random);
    return edits.subList(0, Math.min(12, edits.size()));
  }

  /** Values that only make sense together are one thing. */
  private static String group(String name) {
    return Stream.of(
            "objective|goal",
            "result|atLeast|atMost",
            "parameter|from|to|values|increment|plusMinus|iso",
            "ratingBasis|dynamicRating",
            "duration|startSpeed|endSpeed")
        .filter(name::matches)
        .findFirst()
        .orElse(name);
  }

  private static boolean isListedLeaf(Element element) {
    return Elements.all(element).size() == 1 && element.eContainmentFeature().isMany();
  }

  private static Consumer<Assembly> value(
      Function<Assembly, Element> in, String name, Random random) {
    String text = random.nextInt(5) == 0 ? null : random.nextInt(1000) + ".5 mm";
    return assembly -> {
      EObject holder = Slot.find(in.apply(assembly), name).orElseThrow().holder();
      holder.eSet(holder.eClass().getEStructuralFeature(name), text);
    };
  }
}
