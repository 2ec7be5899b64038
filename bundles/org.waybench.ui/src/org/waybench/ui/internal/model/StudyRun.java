package org.waybench.ui.internal.model;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Study;
import org.waybench.studies.Studies;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;

/** The runs of one study. */
public final class StudyRun extends BackgroundRun<StudyResult> {
  private final Studies studies;
  private final Study study;

  StudyRun(Catalogue catalogue, Study study) {
    super("Running a study");
    this.study = study;
    studies = new Studies(new Engine(catalogue));
  }

  public Study study() {
    return study;
  }

  public Studies studies() {
    return studies;
  }

  /** The design with this study alone, since the others have no bearing on its result. */
  @Override
  Optional<Assembly> snapshot() {
    if (!(study.eContainer() instanceof Assembly design)) {
      return Optional.empty();
    }
    Assembly copy = EcoreUtil.copy(design);
    copy.getStudies().removeIf(other -> !other.getId().equals(study.getId()));
    return Optional.of(copy);
  }

  @Override
  Function<Progress, StudyResult> prepare() {
    Study copy = snapshot().orElseThrow().getStudies().getFirst();
    return progress -> studies.run(copy, progress);
  }
}
