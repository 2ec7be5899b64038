package org.waybench.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.ProgressLine;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Verdict;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;
import org.waybench.studies.Studies;
import org.waybench.studies.result.StudyResult;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * What the commands for studies share: they run those in a file, or one that the arguments
 * describe.
 */
abstract class StudyCommand implements Callable<Integer> {
  static final String RESULTS =
      "The results to show, separated by commas. Without it, the key results.";

  private final Console console;
  private final String kind;
  private final String noun;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "PATH=VALUES",
      description =
          "A parameter to vary in a new study. Without any, the studies saved in the file are run.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "Runs only the saved study with this name or id.")
  private String chosen = "";

  @Option(
      names = "--subject",
      paramLabel = "NAME",
      description =
          "The load case, bearing, carriage, mount or phase whose results a new study reads.")
  private String subject = "";

  @Option(
      names = "--save",
      paramLabel = "NAME",
      description = "Adds the new study to the file, under this name.")
  private @Nullable String save;

  private Verdict verdict = Verdict.PASSES;
  private List<StudyResult.Edit> edits = List.of();

  /** The kind is the name of a class of the model, which is loaded only once a study is run. */
  StudyCommand(Console console, String kind, String noun) {
    this.console = console;
    this.kind = kind;
    this.noun = noun;
  }

  /** The settings that the options give a study, by name. A blank one is not given. */
  abstract Map<String, String> settings();

  /** Whether the edits that the study proposes are to be saved. */
  boolean applies() {
    return false;
  }

  /** Whether the arguments describe a study. */
  boolean isNew() {
    return !variables.isEmpty();
  }

  @Override
  public Integer call() {
    byte[] before = UserFiles.read(file);
    Document document = console.catalogue().read(file.toString(), before).whole();
    // Options may change a saved study for this run alone, so the run has its own copy.
    Assembly assembly = EcoreUtil.copy(document.assembly());
    List<Study> studies = isNew() ? List.of(create(assembly)) : saved(assembly);
    if (applies() && studies.size() > 1) {
      throw new InputException(
          "--apply needs one optimization. Choose with --study: " + names(studies) + ".");
    }
    for (Study study : studies) {
      settings().forEach((name, text) -> set(study, name, text));
    }
    print(studies.stream().map(study -> run(study, document)).iterator());
    if (save != null || applies()) {
      store(document, before);
    }
    return verdict.exitStatus();
  }

  /** Each study runs when its result is asked for, and only CSV needs them all at once. */
  private void print(Iterator<StudyResult> results) {
    StudyOutput output = new StudyOutput(console, file);
    switch (format.format()) {
      case JSON -> output.json(results);
      case CSV -> output.csv(results);
      default -> output.text(results, kind.equals("Sweep"));
    }
  }

  private StudyResult run(Study study, Document document) {
    try (ProgressLine progress = new ProgressLine(console.err())) {
      StudyResult result = new Studies(console.engine()).run(study, progress);
      verdict = verdict.worse(result.verdict());
      edits = result.edits();
      for (Finding finding : result.findings()) {
        if (finding.code().equals(Finding.INVALID_INPUT)) {
          int line = document.line(study.getId(), finding.parameter());
          console.note(
              (line > 0 ? file + ":" + line + ": " + result.name() : file)
                  + ": "
                  + finding.message());
        }
      }
      return result;
    }
  }

  private List<Study> saved(Assembly assembly) {
    if (save != null || !subject.isEmpty()) {
      throw new InputException(
          "--save and --subject are for a new study. Give a parameter to vary, as PATH=VALUES.");
    }
    List<Study> all = assembly.getStudies().stream().filter(type()::isInstance).toList();
    if (all.isEmpty()) {
      throw new InputException(
          file + " has no " + noun + ". Give a parameter to vary, as PATH=VALUES.");
    }
    List<Study> found =
        all.stream()
            .filter(
                study ->
                    chosen.isEmpty()
                        || chosen.equals(study.getId())
                        || chosen.equals(study.getName()))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "%s has no %s called %s. It has: %s."
              .formatted(file, noun, Spelling.quote(chosen), names(all)));
    }
    return found;
  }

  private Study create(Assembly assembly) {
    String name = Objects.toString(save, "New " + noun).strip();
    if (!chosen.isEmpty()) {
      throw new InputException("give either --study or parameters to vary, not both.");
    }
    if (save != null
        && (name.isEmpty()
            || assembly.getStudies().stream().anyMatch(other -> name.equals(other.getName())))) {
      throw new InputException("--save needs a name that no study in " + file + " has yet.");
    }
    Study study = Elements.named((Study) EcoreUtil.create(type()), name);
    if (!subject.isEmpty()) {
      List<Element> found = new ArrayList<>(Elements.called(assembly, subject));
      found.retainAll(Studies.subjects(assembly));
      if (found.size() != 1) {
        throw new InputException(
            "--subject %s must be one load case, bearing, carriage, mount or phase, or a machine. An id serves too."
                .formatted(Spelling.quote(subject)));
      }
      study.setSubject(found.getFirst());
    }
    assembly.getStudies().add(study);
    Assignment.parse(variables)
        .forEach(
            (path, text) -> {
              Variable variable = Studies.addVariable(study, path);
              try {
                VariableText.settings(variable, text)
                    .forEach((setting, value) -> set(variable, setting, value));
              } catch (InputException e) {
                throw e.at(path);
              }
            });
    return study;
  }

  /** Saves the new study and the optimum, whichever is asked for, or nothing. */
  private void store(Document document, byte[] before) {
    if (verdict == Verdict.INVALID || save == null && edits.isEmpty()) {
      console.note(file + " is unchanged.");
      return;
    }
    if (save != null) {
      Study study = create(document.assembly());
      settings().forEach((name, text) -> set(study, name, text));
      Embedding.sync(document.assembly(), console.catalogue()::libraries);
    }
    if (applies()) {
      new Studies(console.engine()).apply(document.assembly(), edits);
    }
    // The results are of the design as it was read, so the edit is not repeated on a newer one.
    byte[] after = document.bytes();
    if (Arrays.equals(before, after)
        ? !Arrays.equals(before, UserFiles.read(file))
        : !UserFiles.replace(file, before, after)) {
      throw new InputException(
          file + " was changed while the study ran, so nothing is saved. Run it again.");
    }
  }

  private EClass type() {
    return (EClass) WayPackage.eINSTANCE.getEClassifier(kind);
  }

  private static void set(Element element, String name, String text) {
    if (!text.isBlank()) {
      Slot.find(element, name).orElseThrow().set(text);
    }
  }

  private static String names(List<Study> studies) {
    return studies.stream()
        .map(study -> Spelling.quote(Elements.label(study)))
        .collect(Collectors.joining(", "));
  }
}
