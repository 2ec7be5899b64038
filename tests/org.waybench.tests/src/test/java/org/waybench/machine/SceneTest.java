package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.Sketches;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Role;
import org.waybench.core.scene.Scenes;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.scene.Pictures;

/** The signs and places in the picture of a machine. */
class SceneTest {
  @Test
  void aForceAlongYPointsAlongTheYOfItsAxis() {
    SpringMachine machine = new SpringMachine().axis("X", "", "toolZ=300 mm").force("forceY=1 kN");
    Scene.Arrow arrow = only(scene(machine.solution(), 0), Scene.Arrow.class);
    assertAt(Vector3D.PLUS_J, direction(arrow), 1e-9);
    assertAt(new Vector3D(0, 0, 0.3), vector(arrow.to()), 1e-9);
    assertEquals(1000, arrow.caption().si(), 1e-9);
    assertEquals(machine.last().getCycle().getPhases().getFirst().getId(), arrow.elementId());

    machine = new SpringMachine().axis("X", "").axis("Y", "X", "direction=y").force("forceY=1 kN");
    assertAt(
        Vector3D.MINUS_I, direction(only(scene(machine.solution(), 0), Scene.Arrow.class)), 1e-9);
  }

  /** A force over one of four equal springs gives them 3/4, 1/4, 1/4 and −1/4 of itself. */
  @Test
  void theLoadedBlockIsTheCriticalOne() {
    SpringMachine machine =
        new SpringMachine().axis("X", "", "toolX=250 mm", "toolY=200 mm").force("forceZ=-1 kN");
    Scene scene = scene(machine.solution(), 0);
    List<Scene.Solid> bearings =
        solids(scene, Role.BEARING).sorted(Comparator.comparing(Scene.Solid::level)).toList();
    Scene.Solid red = bearings.getLast();
    assertEquals(machine.last().getMounts().get(1).getId(), red.elementId());
    assertAt(new Vector3D(0.25, 0.2, 0), centre(red), 0.01);
    assertEquals(1, red.level(), 1e-6);
    assertEquals(1.0 / 3, bearings.getFirst().level(), 1e-6);
    assertEquals(750, scene.legend().orElseThrow().critical(), 1e-3);
    assertEquals("Load", scene.legend().orElseThrow().label());
  }

  @Test
  void theLegendSaysThatTheLoadOfARailIsItsEquivalentLoad() {
    Solution solution =
        new Engine(Fixtures.CATALOGUE)
            .solve(Fixtures.CATALOGUE.read(Fixtures.example("milling-ball-rails")).assembly());
    assertEquals("Equivalent load", scene(solution, 0).legend().orElseThrow().label());
  }

  @Test
  void theToolSinksByTheSpringsInSeriesTimesTheFactorInTheNote() {
    Solution solution =
        new SpringMachine()
            .axis("X", "")
            .axis("Y", "X", "direction=y", "originZ=200 mm", "toolZ=300 mm")
            .force("forceZ=-1 kN")
            .solution();
    Scene scene = scene(solution, 1);
    double sinking = factor(scene) * 2 * 1000 / (4 * SpringMachine.RADIAL);
    assertAt(new Vector3D(0, 0, 0.5 - sinking), vector(only(scene, Scene.Arrow.class).to()), 1e-6);
  }

  /** A simply supported beam under a force at mid-span: F L³ / 48 E I, and 11/16 of it at L/4. */
  @Test
  void aBeamBendsAlongItsElasticLine() {
    SpringMachine machine =
        new SpringMachine()
            .axis("X", "", "bedSpan=20 m", "bedEnds=simple", "bedSection=rectangle")
            .force("forceZ=-1 kN");
    String axis = machine.last().getId();
    machine.set(axis, "bedWidth=500 mm", "bedHeight=500 mm", "bedModulus=200 GPa");
    Scene scene = scene(machine.set(axis, "bedDensity=0.001 kg/m3").solution(), 1);
    double middle = factor(scene) * 1000 * Math.pow(20, 3) / (48 * 200e9 * Math.pow(0.5, 4) / 12);
    Fixtures.assertNear(middle, -0.5 - underside(scene, 0), 0.005);
    Fixtures.assertNear(middle * 11 / 16, -0.5 - underside(scene, 5), 0.005);
  }

  @Test
  void theSlidersMoveTheCarriage() {
    Solution solution =
        new SpringMachine()
            .axis("X", "")
            .mass("mass=10 kg")
            .phase("duration=2 s", "startSpeed=0.2 m/s")
            .solution();
    List<Scenes.Course> courses = Pictures.of(solution).orElseThrow().courses();
    assertEquals(List.of("Cycle", "Stroke"), courses.stream().map(Scenes.Course::name).toList());
    for (Scenes.Course course : courses) {
      Scene scene = course.at(0.75, Scenes.Colouring.LOAD, 0);
      assertEquals(0.3, centre(solids(scene, Role.MASS).findFirst().orElseThrow()).getX(), 1e-9);
    }
  }

  @Test
  void theCatalogueMethodGivesLivesButNoDeformation() {
    Scenes.Course course =
        Pictures.of(new ThreeAxes().byCatalogue().solve()).orElseThrow().courses().getFirst();
    Scene scene = course.at(0.5, Scenes.Colouring.LIFE, 1);
    assertEquals(course.at(0.5, Scenes.Colouring.LIFE, 0).parts(), scene.parts());
    Scene.Solid red = solids(scene, Role.BEARING).filter(each -> each.level() == 1).toList().get(0);
    assertEquals(scene.legend().orElseThrow().critical(), red.caption().si());
  }

  @Test
  void aCarriageThatNothingHoldsIsStillDrawn() {
    SpringMachine machine = new SpringMachine().axis("X", "").force("forceY=1 kN");
    machine.last().getMounts().forEach(mount -> machine.set(mount.getId(), "floating=true"));
    Scene scene = scene(machine.solution(), 1);
    assertEquals(4, solids(scene, Role.BEARING).filter(each -> Double.isNaN(each.level())).count());
    assertTrue(scene.notes().getFirst().words().contains("no equilibrium"));
  }

  @Test
  void theSketchesGiveTheSpacingsWithoutOverlaps() {
    var assembly = Fixtures.CATALOGUE.read(Fixtures.example("milling-ball-rails")).assembly();
    var sketches =
        new Engine(Fixtures.CATALOGUE)
            .solve(assembly)
            .axis()
            .orElseThrow()
            .whole()
            .sketches()
            .get();
    sketches.forEach(Sketches::assertCaptionsApart);
    assertEquals(
        List.of(600L, 100L, 450L, 380L, 80L, 400L, 1000L),
        sketches.stream()
            .flatMap(sketch -> sketch.shapes().stream())
            .filter(Sketch.Dimension.class::isInstance)
            .map(shape -> Math.round(1000 * ((Sketch.Dimension) shape).caption().si()))
            .toList());
  }

  private static Scene scene(Solution solution, double exaggeration) {
    Scenes.Course course =
        Pictures.of(solution)
            .orElseThrow(() -> new AssertionError(solution.findings()))
            .courses()
            .getFirst();
    return course.at(course.start(), Scenes.Colouring.LOAD, exaggeration);
  }

  private static double factor(Scene scene) {
    return Double.parseDouble(scene.notes().getLast().words().replaceAll("[^0-9.]", ""));
  }

  private static double underside(Scene scene, double x) {
    return solids(scene, Role.BED)
        .flatMap(solid -> solid.corners().stream())
        .filter(corner -> Math.abs(corner.x() - x) < 1e-6)
        .mapToDouble(Scene.Point::z)
        .min()
        .orElseThrow();
  }

  private static <P> P only(Scene scene, Class<P> kind) {
    List<P> parts = scene.parts().stream().filter(kind::isInstance).map(kind::cast).toList();
    assertEquals(1, parts.size());
    return parts.getFirst();
  }

  private static Stream<Scene.Solid> solids(Scene scene, Role role) {
    return scene.parts().stream()
        .filter(Scene.Solid.class::isInstance)
        .map(Scene.Solid.class::cast)
        .filter(solid -> solid.role() == role);
  }

  private static Vector3D centre(Scene.Solid solid) {
    return new Vector3D(0.5, vector(solid.corners().get(0)), 0.5, vector(solid.corners().get(7)));
  }

  private static Vector3D direction(Scene.Arrow arrow) {
    return vector(arrow.to()).subtract(vector(arrow.from())).normalize();
  }

  private static Vector3D vector(Scene.Point point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }

  private static void assertAt(Vector3D expected, Vector3D actual, double tolerance) {
    assertEquals(0, expected.distance(actual), tolerance, expected + " but " + actual);
  }
}
