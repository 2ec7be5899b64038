package org.waybench.git.repository.internal;

import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.DefaultTypedConfigGetter;
import org.eclipse.jgit.util.FS;

/**
 * Tells JGit that every file system has the coarsest time stamps, its own fallback. It would
 * otherwise measure them for seconds with probe files, and save the result in the user's home.
 */
final class CoarseClock extends DefaultTypedConfigGetter {
  @Override
  @NonNullByDefault({})
  public Long getTimeUnit(
      Config config, String section, String subsection, String name, Long absent, TimeUnit unit) {
    if (ConfigConstants.CONFIG_FILESYSTEM_SECTION.equals(section)
        && ConfigConstants.CONFIG_KEY_TIMESTAMP_RESOLUTION.equals(name)) {
      return unit.convert(FS.FileStoreAttributes.FALLBACK_TIMESTAMP_RESOLUTION);
    }
    return super.getTimeUnit(config, section, subsection, name, absent, unit);
  }
}
