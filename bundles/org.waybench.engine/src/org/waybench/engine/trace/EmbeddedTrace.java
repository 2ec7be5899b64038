package org.waybench.engine.trace;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.cycle.CondensedTrace;

/**
 * A condensed trace with its origin, as a design stores it.
 *
 * @param source the name of the recording's file
 * @param checksum the SHA-256 of that file, in hexadecimal
 * @param smoothing how speed and acceleration were found, in words
 * @param findings those of the import
 */
public record EmbeddedTrace(
    String source,
    String checksum,
    String smoothing,
    List<Finding> findings,
    CondensedTrace content) {}
