package org.waybench.model.io.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.waybench.core.Spelling;
import org.waybench.model.Element;

/** Links references by id once a document is read, and checks that the model hangs together. */
final class Links {
  /** Takes a fault at an object's attribute. */
  interface Reporter {
    void report(EObject object, String attribute, String message);
  }

  private record Link(EObject from, EReference reference, String id) {}

  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");

  private final List<Link> links = new ArrayList<>();
  private final Reporter reporter;

  Links(Reporter reporter) {
    this.reporter = reporter;
  }

  void add(EObject from, EReference reference, String id) {
    links.add(new Link(from, reference, id));
  }

  /** Links what was added, then checks ids and references of all the objects of one document. */
  void resolve(Collection<EObject> objects) {
    Map<String, Element> byId = index(objects);
    Set<EObject> broken = new HashSet<>();
    for (Link link : links) {
      Element target = byId.get(link.id());
      if (link.reference().getEReferenceType().isInstance(target)) {
        link.from().eSet(link.reference(), target);
      } else {
        broken.add(link.from());
        reporter.report(
            link.from(),
            link.reference().getName(),
            "no %s in this file has the id %s."
                .formatted(link.reference().getEType().getName(), Spelling.quote(link.id())));
      }
    }
    objects.stream().filter(each -> !broken.contains(each)).forEach(each -> check(each, byId));
  }

  private Map<String, Element> index(Collection<EObject> objects) {
    Map<String, Element> byId = new HashMap<>();
    for (EObject object : objects) {
      if (object instanceof Element element) {
        String id = Objects.toString(element.getId(), "");
        if (!ID.matcher(id).matches()) {
          reporter.report(
              element, "id", element.eClass().getName() + " needs an id of letters, digits and -.");
        } else if (byId.putIfAbsent(id, element) != null) {
          reporter.report(element, "id", "the id " + Spelling.quote(id) + " is used twice.");
        }
      }
    }
    return byId;
  }

  private void check(EObject object, Map<String, Element> byId) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      Object target = reference.isMany() ? "" : object.eGet(reference);
      boolean lost = target instanceof Element element && byId.get(element.getId()) != element;
      if (target == null && reference.isRequired() || lost && !reference.isContainment()) {
        reporter.report(
            object, "", object.eClass().getName() + " lacks its " + reference.getName() + ".");
      }
    }
  }
}
