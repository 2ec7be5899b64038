package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.BearingType;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.report.internal.Block.Text;
import org.waybench.report.internal.Block.Tone;

/** What a report says, and in which order. */
public record Content(Engine engine, Assembly assembly, Solution solution, UnitSystem units) {
  private static final int MAX_FINDINGS = 200;
  private static final int MAX_REASONS = 5;

  /** The whole report. */
  public List<Block> blocks(Origin origin) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(Text.faint("Calculation report"));
    blocks.add(new Block.Heading(1, Elements.label(assembly)));
    blocks.addAll(verdict());
    blocks.add(new Block.Heading(3, "Design and revision"));
    blocks.add(new Block.Rows(List.of(), origin.rows()));
    blocks.add(new Block.Heading(3, "Signatures"));
    blocks.add(
        new Block.Form(
            List.of("", "Name", "Date", "Signature"), List.of("Prepared", "Checked", "Approved")));
    Drawings drawings = new Drawings(solution, units);
    InputTables inputs = new InputTables(engine, assembly, solution, drawings);
    Map<String, List<Block>> chapters = new LinkedHashMap<>(machine(drawings));
    chapters.put(
        "Inputs", Stream.concat(drawings.picture().stream(), inputs.blocks().stream()).toList());
    List<Block> materials = new MaterialTables(engine, assembly).blocks();
    chapters.put(
        "Materials",
        materials.isEmpty()
            ? List.of(Text.faint("None from a library; any material values are among the inputs."))
            : materials);
    chapters.put("Results", new ResultTables(solution, units).blocks());
    chapters.put("Plots", drawings.plots());
    chapters.put("Findings", findings());
    chapters.put("Methods and references", methods());
    int number = 1;
    for (Map.Entry<String, List<Block>> chapter : chapters.entrySet()) {
      blocks.add(new Block.Heading(2, number++ + ". " + chapter.getKey()));
      blocks.addAll(
          chapter.getValue().isEmpty() ? List.of(Text.faint("None.")) : chapter.getValue());
    }
    return blocks;
  }

  /** The first chapter of a design with several axes. */
  private Map<String, List<Block>> machine(Drawings drawings) {
    return solution
        .machine()
        .map(
            machine ->
                Stream.of(
                        new ResultTables(solution, units).machine(machine),
                        drawings.map(machine),
                        new VibrationBlocks(solution, units).blocks())
                    .flatMap(List::stream)
                    .toList())
        .map(blocks -> Map.of("The machine", blocks))
        .orElse(Map.of());
  }

  private List<Block> verdict() {
    Verdict verdict = solution.verdict();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Banner(new Text("The design " + verdict.text() + ".", Tone.of(verdict))));
    List<Solution.Placed> reasons =
        worstFirst().filter(placed -> placed.finding().severity() != Severity.INFO).toList();
    for (Solution.Placed placed : reasons.stream().limit(MAX_REASONS).toList()) {
      blocks.add(new Text(placed.where() + ": " + placed.finding().message(), tone(placed)));
    }
    if (reasons.size() > MAX_REASONS) {
      blocks.add(Text.faint("Findings has " + (reasons.size() - MAX_REASONS) + " more."));
    }
    if (assembly.getRequirements().isEmpty()) {
      blocks.add(
          Text.plain("The design states no requirements, so only the design rules judge it."));
    } else if (!solution.checks().isEmpty()) {
      blocks.add(
          new Block.Rows(
              List.of("Requirement", "Result", "Worst case", "Value", "Required", "Standing"),
              solution.checks().stream().map(this::row).toList()));
    }
    return blocks;
  }

  private List<Text> row(Solution.Check check) {
    return List.of(
        Text.plain(check.name()),
        Text.plain(check.value().output().label()),
        Text.plain(check.where()),
        Text.plain(check.value().text(units)),
        Text.plain(check.limit()),
        new Text(check.standing(), check.passes() ? Tone.GOOD : Tone.BAD));
  }

  private List<Block> findings() {
    List<Block> blocks = new ArrayList<>();
    int count = solution.findings().size();
    if (count > MAX_FINDINGS) {
      blocks.add(
          Text.faint(
              "The %s most severe of %s. waybench solve lists all."
                  .formatted(MAX_FINDINGS, count)));
    }
    if (count > 0) {
      blocks.add(
          new Block.Rows(
              List.of("Severity", "Where", "Finding"),
              worstFirst().limit(MAX_FINDINGS).map(this::row).toList()));
    }
    return blocks;
  }

  private List<Text> row(Solution.Placed placed) {
    Finding finding = placed.finding();
    return List.of(
        new Text(finding.severity().id(), tone(placed)),
        Text.plain(placed.where()),
        Text.plain(finding.message() + " [" + finding.code() + "]"));
  }

  private Stream<Solution.Placed> worstFirst() {
    return solution.findings().stream()
        .sorted((a, b) -> b.finding().severity().compareTo(a.finding().severity()));
  }

  private static Tone tone(Solution.Placed placed) {
    return switch (placed.finding().severity()) {
      case INFO -> Tone.FAINT;
      case WARNING -> Tone.WARNING;
      case ERROR -> Tone.BAD;
    };
  }

  private List<Block> methods() {
    List<Block> blocks = new ArrayList<>();
    if (Axes.of(assembly).size() > 1) {
      blocks.add(new Block.Heading(3, "Machine"));
      MachineSolution.methods().forEach(method -> blocks.add(Text.plain(method)));
    }
    if (assembly.getCarriage() != null) {
      blocks.add(new Block.Heading(3, "Axis"));
      AxisSolution.methods().forEach(method -> blocks.add(Text.plain(method)));
    }
    if (Axes.of(assembly).stream().anyMatch(axis -> axis.getScrew() != null)) {
      blocks.add(new Block.Heading(3, "Ball screw"));
      AxisSolution.screwMethods().forEach(method -> blocks.add(Text.plain(method)));
    }
    for (BearingType type :
        assembly.getBearings().stream()
            .flatMap(bearing -> engine.catalogue().findType(bearing.getDesign()).stream())
            .distinct()
            .toList()) {
      blocks.add(new Block.Heading(3, type.label()));
      List<String> methods = type.solver().methods();
      methods.forEach(method -> blocks.add(Text.plain(method)));
      if (methods.isEmpty()) {
        blocks.add(Text.faint("This type's plug-in names no method."));
      }
    }
    return blocks;
  }
}
