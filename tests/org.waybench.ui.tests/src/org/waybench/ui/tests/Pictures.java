package org.waybench.ui.tests;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;

/** Reads what has been painted. */
final class Pictures {
  private Pictures() {}

  static Set<RGB> colours(ImageData data) {
    return IntStream.range(0, data.width * data.height)
        .map(i -> data.getPixel(i % data.width, i / data.width))
        .distinct()
        .mapToObj(data.palette::getRGB)
        .collect(Collectors.toSet());
  }
}
