package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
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
        Slot.of(element).stream()
            .filter(slot -> !slot.text().isEmpty() || slot.parameter().name().equals("notes"))
            .filter(slot -> random.nextInt(3) == 0)
            .forEach(slot -> edits.add(value(in, slot.parameter().name(), random)));
      }
    }
    Collections.shuffle(edits, random);
    return edits.subList(0, Math.min(12, edits.size()));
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
