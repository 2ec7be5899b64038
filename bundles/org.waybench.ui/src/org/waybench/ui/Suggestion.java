package org.waybench.ui;

import java.util.Map;
import java.util.function.Function;
import org.waybench.core.results.Results;
import org.waybench.core.units.Quantity;

/**
 * A change that a button on an editor page offers.
 *
 * @param changes gives the new texts by parameter name from the current results, on the UI thread;
 *     with none the button is hidden
 */
public record Suggestion(
    String label, String help, Function<Results, Map<String, String>> changes) {
  /** Offers to take a result over as the value of a parameter. */
  public static Suggestion adopt(String label, String help, String result, String parameter) {
    return new Suggestion(
        label,
        help,
        results ->
            results
                .find(result)
                .filter(value -> Double.isFinite(value.si()))
                .map(
                    value ->
                        Map.of(
                            parameter, Quantity.of(value.si(), value.output().kind()).toString()))
                .orElse(Map.of()));
  }
}
