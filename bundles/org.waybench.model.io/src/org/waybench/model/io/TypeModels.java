package org.waybench.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.waybench.model.WayPackage;
import org.waybench.model.internal.ConditionsImpl;
import org.waybench.model.internal.DesignImpl;

/** Loads the Ecore file of a bearing type, which needs no generated code. */
public final class TypeModels {
  private TypeModels() {}

  /** The package in the file, ready to create designs and conditions. */
  public static EPackage load(String id, byte[] ecore) {
    Resource resource = new XMIResourceImpl(org.eclipse.emf.common.util.URI.createURI(id));
    ResourceSet set = new ResourceSetImpl();
    set.getPackageRegistry().put(WayPackage.eNS_URI, WayPackage.eINSTANCE);
    set.getResources().add(resource);
    try {
      resource.load(new ByteArrayInputStream(ecore), Map.of());
    } catch (IOException e) {
      throw new InputException("the Ecore file cannot be read: " + e.getMessage());
    }
    EcoreUtil.resolveAll(resource);
    String namespace = ContentType.NAMESPACE + id;
    if (!(resource.getContents().getFirst() instanceof EPackage model)
        || !namespace.equals(model.getNsURI())
        || !id.equals(model.getNsPrefix())) {
      throw new InputException(
          "the Ecore file must hold a package with nsURI " + namespace + " and nsPrefix " + id);
    }
    model.setEFactoryInstance(new ContentFactory());
    return model;
  }

  /** The package's one subclass of Design or of Conditions. */
  public static EClass subclass(EPackage model, EClass base) {
    List<EClass> found =
        model.getEClassifiers().stream()
            .filter(each -> each instanceof EClass type && base.isSuperTypeOf(type))
            .map(EClass.class::cast)
            .toList();
    if (found.size() != 1 || !found.getFirst().getEAllReferences().isEmpty()) {
      throw new InputException(
          "the Ecore file must hold one subclass of " + base.getName() + ", with no references.");
    }
    EClass type = found.getFirst();
    // An EClass fills its caches on first use, which is not safe from several threads at once.
    EObject probe = EcoreUtil.create(type);
    type.getEAllStructuralFeatures()
        .forEach(feature -> probe.eGet(type.getEStructuralFeature(feature.getName())));
    return type;
  }

  /** EMF's own factory cannot instantiate a dynamic subclass of an abstract generated class. */
  private static final class ContentFactory extends EFactoryImpl {
    @Override
    @NonNullByDefault({})
    public EObject create(EClass type) {
      InternalEObject content =
          WayPackage.Literals.DESIGN.isSuperTypeOf(type)
              ? new DesignImpl() {}
              : new ConditionsImpl() {};
      content.eSetClass(type);
      return content;
    }
  }
}
