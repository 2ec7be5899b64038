package org.waybench.model.io.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.MissingContent;
import org.waybench.model.Node;
import org.waybench.model.io.Document;

/** Writes an assembly in its canonical form: EMF's XML, laid out so that one edit is one line. */
public final class WayWriter {
  /** A control character cannot stand in XML, so no user's text can look like this marker. */
  private static final String MARKER = "\u0001";

  private static final Pattern VERBATIM = Pattern.compile("<" + MARKER + "(\\d+)/>");
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");
  private static final List<String> LAST = List.of("id", "version");

  private WayWriter() {}

  /**
   * The text of an assembly.
   *
   * @throws InputException if the text would not read back as the same model
   */
  public static String write(Assembly assembly) {
    List<EObject> all = new ArrayList<>(List.of(assembly));
    assembly.eAllContents().forEachRemaining(all::add);
    all.forEach(WayWriter::checkText);
    new Links(
            (object, attribute, message) -> {
              throw new InputException("The design cannot be saved: " + message);
            })
        .resolve(all);
    if (all.size() > SafeXml.MAX_ELEMENTS || assembly.getCases().size() > Document.MAX_CASES) {
      throw new InputException(
          "A design may have "
              + SafeXml.MAX_ELEMENTS
              + " elements and "
              + Document.MAX_CASES
              + " load cases at most.");
    }

    XMLResourceImpl resource = new XMLResourceImpl();
    Assembly copy = EcoreUtil.copy(assembly);
    FormatMigrations format = FormatMigrations.RELEASED;
    if (WayReader.version(copy.getFormatVersion()) == format.currentVersion()) {
      copy.setFormatVersion(Integer.toString(format.oldestFor(all)));
    }
    resource.getContents().add(copy);
    Save save = new Save(resource, namespaces(all));
    StringWriter out = new StringWriter();
    try {
      save.save(
          resource,
          out,
          Map.of(
              XMLResource.OPTION_DECLARE_XML,
              false,
              XMLResource.OPTION_ENCODING,
              "UTF-8",
              XMLResource.OPTION_LINE_WIDTH,
              1,
              XMLResource.OPTION_LINE_DELIMITER,
              "\n",
              XMLResource.OPTION_KEEP_DEFAULT_CONTENT,
              false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + assembly.getComments().stream().map(c -> comment(c) + "\n").collect(Collectors.joining())
        + VERBATIM
            .matcher(out.toString())
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(save.verbatim.get(Integer.parseInt(found.group(1)))));
  }

  private static void checkText(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eGet(attribute) instanceof String text) {
        checkText(attribute.getName(), text);
      }
    }
  }

  /** Refuses text that XML cannot hold. */
  public static void checkText(String name, String text) {
    if (FORBIDDEN.matcher(text).find()) {
      throw new InputException(
          name,
          "%s: %s holds a control character, which a design cannot store."
              .formatted(name, Spelling.quote(text)));
    }
  }

  /** The declarations that the content needs, sorted, so that moving a bearing moves none. */
  private static Map<String, String> namespaces(List<EObject> all) {
    Map<String, String> declared = new TreeMap<>();
    for (EObject object : all) {
      if (object instanceof MissingContent missing) {
        missing.getNamespaces().stream()
            .map(each -> each.split("=", 2))
            .forEach(each -> declared.putIfAbsent(each[0], each[1]));
      }
      EPackage model = object.eClass().getEPackage();
      declared.put("xmlns:" + model.getNsPrefix(), model.getNsURI());
    }
    declared.put("xmlns:xsi", XMLResource.XSI_URI);
    return declared;
  }

  private static String comment(String text) {
    return "<!--" + text + "-->";
  }

  @NonNullByDefault({})
  private static final class Save extends XMLSaveImpl {
    private final List<String> verbatim = new ArrayList<>();
    private final Map<String, String> namespaces;

    Save(XMLResource resource, Map<String, String> namespaces) {
      super(new IdHelper(resource));
      this.namespaces = namespaces;
    }

    @Override
    protected void init(XMLResource resource, Map<?, ?> options) {
      super.init(resource, options);
      featureTable =
          new Lookup(null) {
            /** The last attribute's line holds the closing bracket: let it be one that stays. */
            @Override
            protected EStructuralFeature[] listFeatures(EClass type) {
              return Stream.of(super.listFeatures(type))
                  .sorted(Comparator.comparing(feature -> LAST.contains(feature.getName())))
                  .toArray(EStructuralFeature[]::new);
            }
          };
    }

    @Override
    protected void addNamespaceDeclarations() {
      namespaces.forEach((name, uri) -> doc.addAttribute(name, escape.convert(uri)));
    }

    @Override
    protected void saveElement(EObject object, EStructuralFeature feature) {
      ((Node) object).getComments().forEach(text -> insert(comment(text)));
      if (object instanceof MissingContent missing) {
        insert(missing.getSource());
      } else {
        super.saveElement(object, feature);
      }
    }

    private void insert(String text) {
      doc.startElement(MARKER + verbatim.size());
      doc.endEmptyElement();
      verbatim.add(text);
    }
  }

  @NonNullByDefault({})
  private static final class IdHelper extends XMLHelperImpl {
    IdHelper(XMLResource resource) {
      super(resource);
    }

    @Override
    public String getIDREF(EObject object) {
      return EcoreUtil.getID(object);
    }
  }
}
