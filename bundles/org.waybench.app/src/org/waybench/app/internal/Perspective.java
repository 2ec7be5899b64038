package org.waybench.app.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor above its results and plots, with projects and properties on the left. */
public final class Perspective implements IPerspectiveFactory {
  private static final String RESULTS = "org.waybench.ui.results";
  private static final String PLOTS = "org.waybench.ui.plots";
  private static final String PICTURE = "org.waybench.ui.picture";
  private static final String RESPONSE = "org.waybench.ui.response";
  private static final String TABLES = "org.waybench.ui.tables";
  private static final String MATERIALS = "org.waybench.ui.materials";
  private static final String COMPARE = "org.waybench.ui.compare";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.2f, editors);
    layout.addView(
        IPageLayout.ID_PROP_SHEET, IPageLayout.BOTTOM, 0.4f, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.59f, editors);
    results.addView(RESULTS);
    results.addView(IPageLayout.ID_PROBLEM_VIEW);
    List.of(PLOTS, PICTURE, RESPONSE, TABLES, COMPARE, MATERIALS)
        .forEach(layout.createFolder("plots", IPageLayout.RIGHT, 0.38f, "results")::addView);
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROP_SHEET,
            RESULTS,
            PLOTS,
            PICTURE,
            RESPONSE,
            TABLES,
            COMPARE,
            MATERIALS,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            "org.waybench.ui.newAxis",
            "org.waybench.ui.newBearing",
            "org.waybench.git.ui.newProject",
            "org.waybench.app.newExamples",
            "org.waybench.ui.newMaterials",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
