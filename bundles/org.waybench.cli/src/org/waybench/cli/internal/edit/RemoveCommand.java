package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Removes elements from a design: all of them, or none. */
@Command(name = "remove", description = "Removes elements from a design.")
public final class RemoveCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ELEMENT",
      description = "A name or an id. Its parts go with it; what refers to it must be named too.")
  private List<String> names = new ArrayList<>();

  public RemoveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return DesignEdit.apply(console, file, (held, document) -> remove(held, document.assembly()));
  }

  private int remove(Console held, Assembly assembly) {
    List<Element> removed = names.stream().map(name -> find(assembly, name)).distinct().toList();
    refuseDangling(assembly, removed);
    EditGuard guard = new EditGuard(held, assembly);
    List<Element> parents = removed.stream().map(each -> (Element) each.eContainer()).toList();
    Elements.remove(removed);
    guard.finish(parents);
    return 0;
  }

  /** An element may have the name of the design or of a material, which cannot be meant. */
  private static Element find(Assembly assembly, String name) {
    List<Element> called = Elements.called(assembly, name);
    List<Element> removable = called.stream().filter(each -> obstacle(each).isEmpty()).toList();
    if (removable.isEmpty()) {
      throw new InputException(Spelling.quote(name) + obstacle(called.getFirst()));
    }
    return References.single(removable, name);
  }

  /** Why the element cannot be removed, or nothing. */
  private static String obstacle(Element element) {
    return switch (element) {
      case Assembly design -> " is the design itself.";
      case EmbeddedMaterial material -> " is a material. It is dropped when nothing names it.";
      case Conflict conflict -> " is a conflict. Settle it with 'resolve'.";
      default -> "";
    };
  }

  private static void refuseDangling(Assembly assembly, List<Element> removed) {
    List<Element> dangling = Elements.dangling(assembly, removed);
    List<String> lines = new ArrayList<>();
    for (Element element : dangling.isEmpty() ? List.<Element>of() : removed) {
      List<Element> users =
          Elements.dangling(assembly, List.of(element)).stream()
              .filter(dangling::contains)
              .map(user -> user.eContainer() instanceof Study study ? study : user)
              .distinct()
              .toList();
      if (!users.isEmpty()) {
        lines.add(
            "%s is still used by %s."
                .formatted(References.names(List.of(element)), References.names(users)));
      }
    }
    if (!lines.isEmpty()) {
      String advice =
          dangling.stream().anyMatch(Carriage.class::isInstance)
              ? " To keep a carried axis, first change or clear its carriedBy with 'set'."
              : "";
      throw new InputException(
          String.join("\n", lines) + " Remove them together, or keep them all." + advice);
    }
  }
}
