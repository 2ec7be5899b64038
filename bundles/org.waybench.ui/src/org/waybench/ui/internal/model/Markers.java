package org.waybench.ui.internal.model;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.waybench.core.results.Finding;
import org.waybench.engine.Solution;

/** Shows a solution's findings in the Problems view. */
public final class Markers {
  /** The marker attribute with the id of the element. */
  public static final String ELEMENT = "element";

  /** The marker attribute with the name of the parameter. */
  public static final String PARAMETER = "parameter";

  private static final String TYPE = "org.waybench.ui.finding";

  private Markers() {}

  /** Replaces the file's markers, in the background and in the order of the calls. */
  public static void show(IFile file, List<Solution.Placed> findings) {
    Job job =
        Job.createSystem(
            "Listing findings",
            (ICoreRunnable)
                monitor ->
                    file.getWorkspace()
                        .run(
                            inner -> replace(file, findings), null, IWorkspace.AVOID_UPDATE, null));
    job.setRule(file);
    job.schedule();
  }

  private static void replace(IFile file, List<Solution.Placed> findings) throws CoreException {
    if (!file.isAccessible()) {
      return;
    }
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Solution.Placed placed : findings) {
      Finding finding = placed.finding();
      int severity =
          switch (finding.severity()) {
            case INFO -> IMarker.SEVERITY_INFO;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case ERROR -> IMarker.SEVERITY_ERROR;
          };
      file.createMarker(
          TYPE,
          Map.of(
              IMarker.SEVERITY,
              severity,
              IMarker.MESSAGE,
              finding.message(),
              IMarker.LOCATION,
              placed.where(),
              ELEMENT,
              placed.elementId(),
              PARAMETER,
              finding.parameter()));
    }
  }
}
