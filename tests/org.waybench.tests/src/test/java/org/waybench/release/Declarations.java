package org.waybench.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.waybench.Fixtures;
import org.xml.sax.SAXException;

/** What the bundles declare: exported packages, extension points and Ecore models. */
final class Declarations {
  private final Map<String, Attributes> manifests = new TreeMap<>();
  private final Facts facts = new Facts();

  Declarations() throws IOException {
    for (Path bundle : files(Fixtures.ROOT.resolve("bundles"))) {
      if (Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))) {
        read(bundle);
      }
    }
    for (String bundle : manifests.keySet()) {
      facts.add("bundle " + bundle, "exists");
      offers(bundle).forEach(offer -> facts.add("bundle " + bundle, offer));
    }
  }

  Facts facts() {
    return facts;
  }

  /** The packages that are exported to everyone. */
  Set<String> packages() {
    Set<String> packages = new TreeSet<>();
    manifests.keySet().forEach(bundle -> packages.addAll(exports(bundle)));
    return packages;
  }

  private void read(Path bundle) throws IOException {
    String name = bundle.getFileName().toString();
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      manifests.put(name, new Manifest(in).getMainAttributes());
    }
    if (Files.exists(bundle.resolve("plugin.xml"))) {
      for (Element point : within(xml(bundle.resolve("plugin.xml")), "extension-point")) {
        String id = point.getAttribute("id");
        schema(
            id.contains(".") ? id : name + "." + id,
            xml(bundle.resolve(point.getAttribute("schema"))));
      }
    }
    for (Path model : files(bundle.resolve("model"))) {
      if (model.toString().endsWith(".ecore")) {
        ecore(xml(model));
      }
    }
  }

  /** What a plug-in sees if it requires the bundle, wherever the packages are. */
  private Set<String> offers(String bundle) {
    if (!manifests.containsKey(bundle)) {
      return Set.of("re-exports " + bundle);
    }
    Set<String> offers = new TreeSet<>();
    exports(bundle).forEach(each -> offers.add("gives " + each));
    clauses(bundle, "Require-Bundle")
        .filter(clause -> clause.contains("reexport"))
        .forEach(clause -> offers.addAll(offers(clause.split(";")[0])));
    return offers;
  }

  private List<String> exports(String bundle) {
    return clauses(bundle, "Export-Package")
        .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
        .map(clause -> clause.split(";")[0])
        .toList();
  }

  private Stream<String> clauses(String bundle, String header) {
    return Stream.ofNullable(manifests.get(bundle).getValue(header))
        .flatMap(value -> Stream.of(value.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")))
        .map(String::strip);
  }

  private void schema(String point, Element schema) {
    for (Element element : within(schema, "element")) {
      String subject = "extension point " + point + " <" + element.getAttribute("name") + ">";
      for (Element child : within(element, "element")) {
        facts.add(subject, "holds " + child.getAttribute("ref"));
      }
      for (Element attribute : within(element, "attribute")) {
        String name = attribute.getAttribute("name");
        facts.add(subject, name, attribute.getAttribute("type"));
        if (attribute.getAttribute("use").equals("required")) {
          facts.add(subject, Api.DUTY + name);
        }
        within(attribute, "meta.attribute")
            .forEach(
                meta ->
                    facts.add(
                        subject,
                        name + " names",
                        meta.getAttribute("kind") + meta.getAttribute("basedOn")));
      }
    }
  }

  private void ecore(Element model) {
    for (Element type : within(model, "eClassifiers")) {
      String subject = "model " + model.getAttribute("nsURI") + " " + type.getAttribute("name");
      facts.add(
          subject, "is", type.getAttribute("abstract").equals("true") ? "abstract" : "concrete");
      Stream.of(type.getAttribute("eSuperTypes").split(" "))
          .filter(parent -> !parent.isEmpty())
          .forEach(parent -> facts.add(subject, "extends " + lastPart(parent)));
      within(type, "eLiterals").forEach(each -> facts.add(subject, each.getAttribute("name")));
      for (Element feature : within(type, "eStructuralFeatures")) {
        facts.add(
            subject,
            "feature " + feature.getAttribute("name"),
            lastPart(feature.getAttribute("eType"))
                + (feature.getAttribute("upperBound").equals("-1") ? " list" : "")
                + (feature.getAttribute("containment").equals("true") ? " contained" : ""));
      }
    }
  }

  private static String lastPart(String reference) {
    return reference.substring(reference.lastIndexOf('/') + 1);
  }

  private static List<Element> within(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element xml(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file.toString(), e);
    }
  }

  /** The entries of a folder in order, or none if it is missing. */
  static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
