package org.waybench.engine.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.response.ToolVibration;

/**
 * A mode in motion about the machine as it is drawn without deformation.
 *
 * @param still the machine at the mode's moment
 */
record ModeScenes(
    int number, ToolVibration.Mode mode, MachineShape shape, Moment still, List<SolvedAxis> axes)
    implements Scenes.Mode {
  private static final int FRAMES = 16;

  @Override
  public String label() {
    return "Mode %s, %s: %s".formatted(number, Kind.FREQUENCY.text(mode.frequency()), mode.name());
  }

  @Override
  public List<Scene> period(Scenes.Colouring colouring, double exaggeration) {
    List<SceneBuilder> frames =
        IntStream.range(0, FRAMES).mapToObj(i -> frame(2 * Math.PI * i / FRAMES)).toList();
    double largest =
        frames.stream().mapToDouble(SceneBuilder::largestDisplacement).max().orElseThrow();
    double factor = largest > 0 ? exaggeration * MachineScenes.LARGEST * shape.size() / largest : 0;
    List<Sketch.Caption> notes =
        List.of(
            Sketch.Caption.of(still.title()),
            new Sketch.Caption("", "Damping ratio", mode.dampingRatio(), Kind.SHARE),
            Sketch.Caption.of("The amplitude is arbitrary."));
    BearingColours colours = BearingColours.of(colouring, axes, still);
    return frames.stream().map(frame -> frame.build(colours, factor, notes)).toList();
  }

  private SceneBuilder frame(double angle) {
    List<Optional<double[]>> coordinates =
        mode.shape().apply(angle).stream().map(Optional::of).toList();
    return new SceneBuilder(
        shape, new Moment(label(), still.state(), coordinates, still.loads(), still.notes()));
  }
}
