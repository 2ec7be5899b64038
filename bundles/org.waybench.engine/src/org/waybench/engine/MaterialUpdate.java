package org.waybench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Kind;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Embedding;

/**
 * What taking over the libraries' present values would do to a design.
 *
 * @param standings of the chosen materials, before the update
 */
public record MaterialUpdate(List<Standing> standings, Solution before, Solution after) {
  /** Solves two copies of the design; the design itself is left alone. */
  public static MaterialUpdate preview(
      Catalogue catalogue, Assembly assembly, Predicate<String> keys) {
    Assembly copy = EcoreUtil.copy(assembly);
    Engine engine = new Engine(catalogue);
    Solution before = engine.solve(copy);
    List<Standing> standings = Embedding.update(copy, catalogue.libraries(), keys);
    boolean changed = standings.stream().anyMatch(each -> !each.changes().isEmpty());
    return new MaterialUpdate(standings, before, changed ? engine.solve(copy) : before);
  }

  /** One result of one case that the update changes. A result that is absent holds NaN. */
  public record Effect(String where, Value before, Value after) {
    /** The change as a share of the value before. */
    public double share() {
      return (after.si() - before.si()) / Math.abs(before.si());
    }
  }

  /** The verdict, requirements and results that change. */
  public List<Effect> effects() {
    List<Effect> effects = new ArrayList<>();
    Map<List<String>, Effect> old = values(before);
    Map<List<String>, Effect> now = values(after);
    Set<List<String>> keys = new LinkedHashSet<>(old.keySet());
    keys.addAll(now.keySet());
    for (List<String> key : keys) {
      Effect any = Objects.requireNonNull(old.getOrDefault(key, now.get(key)));
      Value none = new Value(any.before.output(), Double.NaN, "");
      Effect absent = new Effect(any.where, none, none);
      Value from = old.getOrDefault(key, absent).before;
      Value to = now.getOrDefault(key, absent).before;
      if (Double.compare(from.si(), to.si()) != 0 || !from.word().equals(to.word())) {
        effects.add(new Effect(any.where, from, to));
      }
    }
    return effects;
  }

  /** The old and new values, with the new sources. */
  public Grid valueGrid(Libraries libraries) {
    List<Grid.Row> rows = new ArrayList<>();
    for (Standing standing : standings) {
      for (Standing.Change change : standing.changes()) {
        rows.add(
            new Grid.Row(
                standing.copy().name() + ": " + libraries.label(change.property()),
                Stream.of(
                        Standing.value(change.before()),
                        Standing.value(change.after()),
                        change.after().map(Material.Sourced::source).orElse(""))
                    .map(text -> word("value", "Value", text))
                    .toList()));
      }
    }
    return new Grid("Values", List.of("Value", "Old", "New", "New source"), rows);
  }

  /** The effects as a table. */
  public Grid effectGrid() {
    Output share = Output.of("change", "Change", Kind.SHARE, "");
    return new Grid(
        "Effect on the results",
        List.of("Result", "Old", "New", "Change"),
        effects().stream()
            .map(
                each ->
                    new Grid.Row(
                        (each.where.isEmpty() ? "" : each.where + ": ")
                            + each.before.output().label(),
                        List.of(each.before, each.after, new Value(share, each.share(), ""))))
            .toList());
  }

  /** Every value of a solution, as an effect that changes nothing, by element id and name. */
  private static Map<List<String>, Effect> values(Solution solution) {
    Map<List<String>, Effect> values = new LinkedHashMap<>();
    // The warning that the library has changed goes with the update, and is no effect of it.
    Verdict verdict =
        Verdict.of(
            solution.findings().stream()
                .map(Solution.Placed::finding)
                .filter(finding -> !finding.code().equals("library-changed"))
                .toList());
    put(values, "", "", word("verdict", "Verdict", verdict.text()));
    for (Solution.Check check : solution.checks()) {
      put(values, check.id(), "", word("requirement", check.name(), check.standing()));
    }
    for (Outcome outcome : solution.outcomes()) {
      outcome
          .results()
          .values()
          .forEach(value -> put(values, outcome.id(), outcome.title(), value));
    }
    return values;
  }

  private static void put(Map<List<String>, Effect> values, String id, String where, Value value) {
    values.put(List.of(id, value.output().name()), new Effect(where, value, value));
  }

  private static Value word(String name, String label, String word) {
    return new Value(Output.of(name, label, Kind.NUMBER, ""), Double.NaN, word);
  }
}
