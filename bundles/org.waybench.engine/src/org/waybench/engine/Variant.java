package org.waybench.engine;

import java.util.function.Supplier;
import org.waybench.model.Carriage;
import org.waybench.model.Element;

/** What one solve of a document changes in it, and what it may take over from earlier solves. */
interface Variant {
  /** The document as it is. */
  Variant AS_STORED = new Variant() {};

  /** This variant for the elements of one axis. A bearing has the temperature of that axis. */
  default Variant on(Carriage axis) {
    return this;
  }

  /** An element's inputs in this variant. The supplier reads them from the document. */
  default Inputs inputs(Element element, Supplier<Inputs> stored) {
    return stored.get();
  }

  /** What follows from an element's inputs. Each element has one kind of such work. */
  default <T> T reuse(Element element, Supplier<T> work) {
    return work.get();
  }
}
