package org.waybench.model.io.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.w3c.dom.Element;
import org.waybench.core.InputException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Brings the XML of an older format version up to date before EMF reads it.
 *
 * @param steps the first changes a root element of version 1 into version 2, and so on
 */
public record FormatMigrations(List<Consumer<Element>> steps) {
  /** The step to a version that only adds attributes, each annotated with that version. */
  private static final Consumer<Element> ADDITION = root -> {};

  private static final String ANNOTATION = "urn:waybench:format";

  /** One step for each released change of the format. */
  public static final FormatMigrations RELEASED = new FormatMigrations(List.of(ADDITION));

  /** The oldest version that can hold these objects, so that older products read what they can. */
  int oldestFor(List<EObject> objects) {
    int version = currentVersion();
    while (version > 1 && steps.get(version - 2) == ADDITION) {
      version--;
    }
    for (EObject object : objects) {
      version = Math.max(version, since(object.eClass()));
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        if (object.eIsSet(feature)) {
          version = Math.max(version, since(feature));
        }
      }
    }
    return version;
  }

  /** The version that added a class or an attribute. */
  private static int since(EModelElement declaration) {
    String since = EcoreUtil.getAnnotation(declaration, ANNOTATION, "since");
    return since == null ? 1 : WayReader.version(since);
  }

  public int currentVersion() {
    return steps.size() + 1;
  }

  /** The text, which has passed the safety checks, in the current version. */
  String upgrade(String text, int version) {
    if (steps.subList(version - 1, steps.size()).stream().allMatch(step -> step == ADDITION)) {
      // Left as it is, the text keeps its line numbers and the content of missing types.
      return text;
    }
    try {
      Element root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text)))
              .getDocumentElement();
      steps.subList(version - 1, steps.size()).forEach(step -> step.accept(root));
      root.setAttribute("formatVersion", Integer.toString(currentVersion()));
      StringWriter out = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
      return out.toString();
    } catch (SAXException | IOException | ParserConfigurationException | TransformerException e) {
      throw new InputException(
          "cannot be brought up from format " + version + ": " + e.getMessage());
    }
  }
}
