package org.waybench.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.Extensions;
import org.waybench.core.Faults;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.materials.Property;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Conditions;
import org.waybench.model.Design;
import org.waybench.model.LoadCase;
import org.waybench.model.TypeContent;
import org.waybench.model.WayFactory;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;
import org.waybench.model.io.ContentType;
import org.waybench.model.io.TypeModels;

/** An installed bearing type: its declared parameters and its solver. */
public final class BearingType implements ContentType {
  private final String id;
  private final String label;
  private final String description;
  private final String proposedPart;
  private final String proposedPreloadClass;
  private final int version;
  private final EPackage model;
  private final EClass design;
  private final EClass conditions;
  private final List<Parameter> parameters;
  private final BearingSolver solver;
  private final String owner;
  private final Explanations explanations;

  BearingType(IConfigurationElement element) {
    id = Extensions.attribute(element, "id");
    label = Extensions.attribute(element, "label");
    description = Extensions.attribute(element, "description");
    proposedPart = Objects.toString(element.getAttribute("proposedPart"), "");
    proposedPreloadClass = Objects.toString(element.getAttribute("proposedPreloadClass"), "");
    version = Integer.parseInt(Extensions.attribute(element, "version"));
    model = TypeModels.load(id, Extensions.file(element, "model"));
    design = TypeModels.subclass(model, WayPackage.Literals.DESIGN);
    conditions = TypeModels.subclass(model, WayPackage.Literals.CONDITIONS);
    SharedModels.prepare(model);
    parameters =
        Stream.concat(Parameters.of(design).stream(), Parameters.of(conditions).stream()).toList();
    parameters.stream()
        .filter(parameter -> parameter.form() == Parameter.Form.MATERIAL)
        .forEach(parameter -> Property.checkNeeds(parameter.name(), parameter.needs()));
    solver = Extensions.create(element, "solver", BearingSolver.class);
    owner = Extensions.owner(element);
    explanations = new Explanations(id, owner, Map.copyOf(solver.explanations()));
  }

  @Override
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** One sentence on what the type is. */
  public String description() {
    return description;
  }

  /**
   * The id of the catalogue part that the wizards start with, or empty.
   *
   * @since 1.1
   */
  public String proposedPart() {
    return proposedPart;
  }

  /**
   * The preload class that goes with {@link #proposedPart}, or empty.
   *
   * @since 1.1
   */
  public String proposedPreloadClass() {
    return proposedPreloadClass;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public EPackage model() {
    return model;
  }

  @Override
  public Map<String, String> migrate(String className, int from, Map<String, String> attributes) {
    return solver.migrate(className, from, attributes);
  }

  /** The parameters of the design, then those of a load case. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether the parameter belongs to a load case and not to the design. */
  public boolean isCondition(String parameter) {
    return conditions.getEStructuralFeature(parameter) != null;
  }

  public BearingSolver solver() {
    return solver;
  }

  /** The texts of the worked example. */
  public Map<String, String> example() {
    Map<String, String> texts = new LinkedHashMap<>();
    parameters.stream()
        .filter(parameter -> !parameter.example().isEmpty())
        .forEach(parameter -> texts.put(parameter.name(), parameter.example()));
    return texts;
  }

  /**
   * Solves one operating point. Whatever the solver does, this returns: input that cannot be used
   * is a finding, and so is a result that is not finite and not explained.
   */
  public Results solve(Inputs inputs) {
    Results.Builder all = Results.builder().addAll(inputs.doubts(parameters));
    try {
      Results results = solver.solve(inputs);
      all.addAll(results);
      all.addAll(explanations.missing(results));
    } catch (InputException e) {
      all.add(Finding.of(e));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      all.add(fault(e));
    }
    return all.build();
  }

  /** Adds a bearing to the document, with those of the texts that belong to a design. */
  public Bearing addBearing(Assembly assembly, String name, Map<String, String> texts) {
    Bearing bearing = Elements.named(WayFactory.eINSTANCE.createBearing(), name);
    bearing.setDesign((Design) content(design, texts));
    assembly.getBearings().add(bearing);
    return bearing;
  }

  /** Adds a load case to a bearing in a document, with those of the texts that are conditions. */
  public LoadCase addCase(Bearing bearing, String name, Map<String, String> texts) {
    LoadCase loadCase = Elements.named(WayFactory.eINSTANCE.createLoadCase(), name);
    loadCase.setBearing(bearing);
    loadCase.setConditions((Conditions) content(conditions, texts));
    ((Assembly) bearing.eContainer()).getCases().add(loadCase);
    return loadCase;
  }

  private TypeContent content(EClass type, Map<String, String> texts) {
    TypeContent content = (TypeContent) EcoreUtil.create(type);
    content.setVersion(Integer.toString(version));
    for (Parameter parameter : Parameters.of(type)) {
      String text = texts.getOrDefault(parameter.name(), "");
      if (!text.isBlank()) {
        content.eSet(type.getEStructuralFeature(parameter.name()), parameter.tidy(text));
      }
    }
    return content;
  }

  /** The finding for a bug in the solver, whose stack trace is logged. */
  Finding fault(Throwable fault) {
    return Finding.error(
        Finding.SOLVER_FAULT, "", "The " + id + " solver failed: " + Faults.report(fault, owner));
  }
}
