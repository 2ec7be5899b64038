package org.waybench.engine;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * EMF fills the caches of a package, its classes and their features on first use, without a lock.
 * Filling them before a package is shared leaves threads nothing to race for.
 */
final class SharedModels {
  private SharedModels() {}

  static synchronized void prepare(EPackage model) {
    for (EClassifier classifier : model.getEClassifiers()) {
      model.getEClassifier(classifier.getName());
      if (classifier instanceof EClass type) {
        prepare(type);
      }
    }
  }

  private static void prepare(EClass type) {
    type.getEAllSuperTypes();
    type.getEAllAttributes();
    type.getEAllReferences();
    type.getEAllContainments();
    type.getEAllStructuralFeatures().forEach(each -> type.getEStructuralFeature(each.getName()));
    if (!type.isAbstract() && !type.isInterface()) {
      EObject sample = EcoreUtil.create(type);
      sample.eContents().size();
      sample.eCrossReferences().size();
      type.getEAllStructuralFeatures().forEach(sample::eGet);
    }
  }
}
