package org.waybench.model.io;

import java.util.Map;
import org.eclipse.emf.ecore.EPackage;

/** What reading a document needs to know about an installed bearing type. */
public interface ContentType {
  /** The start of every bearing type's namespace; its id follows. */
  String NAMESPACE = "urn:waybench:type:";

  String id();

  /** The type's Ecore package. */
  EPackage model();

  /** The version of the type's parameters that this installation writes. */
  int version();

  /** The attributes of a design or of conditions, brought from a version to the next one. */
  Map<String, String> migrate(String className, int fromVersion, Map<String, String> attributes);
}
