package org.waybench.engine.fe;

import java.util.Optional;

/** Takes the lines of a file in one format, and then gives its matrices. */
interface MatrixReader {
  void accept(String line);

  /** The stiffness matrix. A file with none is refused. */
  LabelledMatrix stiffness();

  /**
   * The mass matrix.
   *
   * @param alone whether the file was given for its mass, which then may have any name
   */
  Optional<LabelledMatrix> mass(LabelledMatrix stiffness, boolean alone);
}
