package org.waybench.engine.internal.scene;

import java.util.Optional;
import org.waybench.core.scene.Scenes;

/** What holds the pictures of a machine, without naming them in the API. */
public interface Pictured {
  Optional<Scenes> scenes();
}
