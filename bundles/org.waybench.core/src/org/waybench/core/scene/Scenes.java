package org.waybench.core.scene;

import java.util.List;

/** The pictures of one solved machine. It is immutable, and safe on any thread. */
public interface Scenes {
  /** What the colour of the bearings shows. */
  enum Colouring {
    LOAD,
    LIFE
  }

  /** What a slider can move through, such as the cycle or an axis's stroke. */
  interface Course {
    String name();

    /** Where the slider starts, from 0 to 1: at the worst moment. */
    double start();

    /**
     * The picture at a share of the course, from 0 to 1. It may have to solve the machine there.
     *
     * @param exaggeration 0 for no deformation; at 1 the largest is drawn as a tenth of the machine
     */
    Scene at(double share, Colouring colouring, double exaggeration);

    /** The modes at a share of the course, lowest first. It is empty where there are none. */
    List<Mode> modes(double share);
  }

  /** A mode of vibration. */
  interface Mode {
    /** Its number, frequency and name. */
    String label();

    /**
     * Pictures at equal steps through one period.
     *
     * @param exaggeration at 1 the largest amplitude is drawn as a tenth of the machine
     */
    List<Scene> period(Colouring colouring, double exaggeration);
  }

  /** Never empty. A report shows the first at its start. */
  List<Course> courses();
}
