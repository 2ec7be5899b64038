package org.waybench.model.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.MissingContent;
import org.waybench.model.Node;
import org.waybench.model.TypeContent;
import org.waybench.model.WayFactory;
import org.waybench.model.WayPackage;
import org.waybench.model.io.ContentType;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * EMF's reader behind a gate. Only elements and attributes that the model declares get through, so
 * EMF never follows an href or a schema location, and whatever is held back is reported by line.
 */
@NonNullByDefault({})
final class WayHandler extends SAXXMLHandler {
  private static final String TYPE = "xsi:type";

  private final SourceText source;
  private final Function<String, Optional<? extends ContentType>> types;
  private final Map<String, String> namespaces = new TreeMap<>();
  private final Map<EObject, Map<String, Integer>> lines = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final Links links = new Links(this::report);
  private Map<String, Integer> tag = Map.of();
  private int skipped;

  WayHandler(
      XMLResource resource,
      SourceText source,
      Function<String, Optional<? extends ContentType>> types) {
    super(resource, new XMLHelperImpl(resource), new HashMap<>());
    this.source = source;
    this.types = types;
  }

  /** Each problem as "line: message". */
  List<String> problems() {
    return problems;
  }

  void reportFirst(EObject object, String attribute, String message) {
    report(object, attribute, message);
    problems.addFirst(problems.removeLast());
  }

  /** The lines of each element's attributes, with those of its design or conditions. */
  Map<String, Map<String, Integer>> linesById() {
    Map<String, Map<String, Integer>> byId = new HashMap<>();
    lines.forEach(
        (object, found) -> {
          EObject owner = object instanceof TypeContent ? object.eContainer() : object;
          if (owner instanceof Element element) {
            found.forEach(
                byId.computeIfAbsent(element.getId(), id -> new HashMap<>())::putIfAbsent);
          }
        });
    return byId;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (skipped > 0) {
      skipped++;
      return;
    }
    source.nextStartTag();
    tag = source.lines();
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i);
      (key.startsWith("xmlns:") ? namespaces : values).put(key, attributes.getValue(i));
    }
    try {
      open(name, values);
    } catch (InputException e) {
      problems.add(tag.getOrDefault(e.parameter(), tag.get("")) + ": " + e.getMessage());
      source.takeElement();
      skipped = 1;
    }
  }

  @Override
  public void endElement(String uri, String local, String name) {
    if (skipped > 0) {
      skipped--;
    } else {
      super.endElement(uri, local, name);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    String found = new String(text, start, length).strip();
    if (skipped == 0 && !found.isEmpty()) {
      problems.add(getLineNumber() + ": the text " + Spelling.quote(found) + " belongs nowhere.");
    }
  }

  @Override
  public void comment(char[] text, int start, int length) {
    if (skipped == 0) {
      comments.add(new String(text, start, length));
    }
  }

  @Override
  public void endDocument() {
    super.endDocument();
    Assembly assembly = (Assembly) xmlResource.getContents().getFirst();
    assembly.getComments().addAll(comments);
    xmlResource.getErrors().forEach(e -> problems.add(e.getLine() + ": " + e.getMessage()));
    links.resolve(lines.keySet());
  }

  @Override
  protected EPackage getPackageForURI(String uri) {
    return WayPackage.eNS_URI.equals(uri)
        ? WayPackage.eINSTANCE
        : installed(uri).isPresent() ? installed(uri).get().model() : null;
  }

  private void open(String name, Map<String, String> values) throws SAXException {
    EClass type = WayPackage.Literals.ASSEMBLY;
    AttributesImpl accepted = new AttributesImpl();
    accept(accepted, "xmlns:way", WayPackage.eNS_URI);
    accept(accepted, "xmlns:xsi", XMLResource.XSI_URI);
    Map<String, String> attributes = values;
    if (!lines.isEmpty()) {
      EReference slot = slot(name);
      type = slot.getEReferenceType();
      String written = values.remove(TYPE);
      if (WayPackage.Literals.TYPE_CONTENT.isSuperTypeOf(type)) {
        String namespace = namespace(written);
        Optional<ContentType> installed = installed(namespace);
        if (installed.isEmpty()) {
          keepMissing(slot, namespace);
          return;
        }
        type = subclass(installed.get().model(), type, written);
        attributes = migrated(installed.get(), type, values);
      } else if (written != null || type.isAbstract()) {
        type = subclass(WayPackage.eINSTANCE, type, Objects.toString(written, ""));
      }
      accept(accepted, "xmlns:type", type.getEPackage().getNsURI());
      accept(accepted, TYPE, "type:" + type.getName());
    }
    Map<EReference, String> references = gate(type, attributes, accepted);
    super.startElement("", "", name, accepted);
    Node node = (Node) objects.peekEObject();
    references.forEach((reference, id) -> links.add(node, reference, id));
    remember(node);
  }

  /** Lets declared attributes through, and returns the references, which are linked at the end. */
  private Map<EReference, String> gate(EClass type, Map<String, String> in, AttributesImpl out) {
    Map<EReference, String> references = new LinkedHashMap<>();
    in.forEach(
        (key, value) -> {
          EStructuralFeature feature = type.getEStructuralFeature(key);
          if (feature == null || !isStored(feature, false)) {
            problems.add(
                "%d: %s has no attribute %s.%s"
                    .formatted(
                        tag.getOrDefault(key, tag.get("")),
                        type.getName(),
                        Spelling.quote(key),
                        Spelling.hint(key, names(type, false))));
          } else if (feature instanceof EReference reference) {
            references.put(reference, value);
          } else {
            accept(out, key, value);
          }
        });
    return references;
  }

  private EReference slot(String name) {
    EObject parent = objects.peekEObject();
    EClass type = parent.eClass();
    if (!(type.getEStructuralFeature(name) instanceof EReference slot) || !slot.isContainment()) {
      throw new InputException(
          "%s has no element %s.%s"
              .formatted(
                  type.getName(), Spelling.quote(name), Spelling.hint(name, names(type, true))));
    }
    if (!slot.isMany() && parent.eIsSet(slot)) {
      throw new InputException(type.getName() + " can have only one " + name + ".");
    }
    return slot;
  }

  private String namespace(String written) {
    String prefix = written == null ? "" : written.split(":", -1)[0];
    String namespace = namespaces.get("xmlns:" + prefix);
    if (namespace == null) {
      throw new InputException(TYPE, "xsi:type must name a bearing type with a declared prefix.");
    }
    return namespace;
  }

  private Optional<ContentType> installed(String namespace) {
    return namespace != null && namespace.startsWith(ContentType.NAMESPACE)
        ? types
            .apply(namespace.substring(ContentType.NAMESPACE.length()))
            .map(ContentType.class::cast)
        : Optional.empty();
  }

  private void keepMissing(EReference slot, String namespace) {
    MissingContent missing = WayFactory.eINSTANCE.createMissingContent();
    missing.setType(namespace.replace(ContentType.NAMESPACE, ""));
    missing.setSource(source.takeElement());
    namespaces.forEach(
        (key, uri) -> {
          if (missing.getSource().contains(key.substring("xmlns:".length()) + ":")) {
            missing.getNamespaces().add(key + "=" + uri);
          }
        });
    objects.peekEObject().eSet(slot, missing);
    remember(missing);
    skipped = 1;
  }

  private Map<String, String> migrated(ContentType owner, EClass type, Map<String, String> values) {
    int version = WayReader.version(values.remove("version"));
    if (version < 1 || version > owner.version()) {
      problems.add(
          tag.getOrDefault("version", tag.get(""))
              + (version < 1
                  ? ": version must be a whole number from 1."
                  : ": this %s has version %d, from a newer plug-in; this one knows version %d."
                      .formatted(owner.id(), version, owner.version())));
    }
    Map<String, String> current = values;
    for (int from = version; from > 0 && from < owner.version(); from++) {
      current = new LinkedHashMap<>(owner.migrate(type.getName(), from, current));
    }
    current.put("version", Integer.toString(owner.version()));
    return current;
  }

  private void remember(Node node) {
    node.getComments().addAll(comments);
    comments.clear();
    lines.put(node, tag);
  }

  private void report(EObject object, String attribute, String message) {
    Map<String, Integer> known = lines.get(object);
    problems.add(known.getOrDefault(attribute, known.get("")) + ": " + message);
  }

  private static EClass subclass(EPackage model, EClass base, String written) {
    String name = written.substring(written.indexOf(':') + 1);
    if (model.getEClassifier(name) instanceof EClass type
        && base.isSuperTypeOf(type)
        && !type.isAbstract()) {
      return type;
    }
    throw new InputException(TYPE, Spelling.quote(written) + " is no " + base.getName() + ".");
  }

  private static void accept(AttributesImpl attributes, String name, String value) {
    attributes.addAttribute("", "", name, "CDATA", value);
  }

  private static boolean isStored(EStructuralFeature feature, boolean asElement) {
    boolean element = feature instanceof EReference reference && reference.isContainment();
    return !feature.isTransient() && element == asElement;
  }

  private static List<String> names(EClass type, boolean ofElements) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> isStored(feature, ofElements))
        .map(EStructuralFeature::getName)
        .toList();
  }
}
