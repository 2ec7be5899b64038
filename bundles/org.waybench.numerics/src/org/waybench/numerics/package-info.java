/**
 * General numerics for bearing solvers: the two-dimensional Reynolds equation on spectral elements.
 *
 * <p>Cut each direction into {@link org.waybench.numerics.Segment}s, join them into an {@link
 * org.waybench.numerics.Axis}, and give a {@link org.waybench.numerics.Film} on the two axes to
 * {@link org.waybench.numerics.ReynoldsSolver}. {@link org.waybench.numerics.Refinement} picks the
 * order for a full film, and {@link org.waybench.numerics.GridError} splits the elements for a
 * ruptured one. Any consistent units serve.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.numerics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
