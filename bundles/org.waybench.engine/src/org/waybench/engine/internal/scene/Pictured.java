package org.waybench.engine.internal.scene;

import java.util.Optional;
import org.waybench.core.scene.Scenes;
import org.waybench.engine.response.Dynamics;

/** What holds the pictures and the dynamics of a machine, without naming them in the API. */
public interface Pictured {
  Optional<Scenes> scenes();

  Optional<Dynamics> dynamics();
}
