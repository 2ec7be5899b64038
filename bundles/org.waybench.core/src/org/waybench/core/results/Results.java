package org.waybench.core.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The values and findings of one solve. A result that does not apply is left out. One that applies
 * but has no finite value is kept, and a finding says why.
 */
public record Results(List<Value> values, List<Finding> findings) {
  public Results {
    values = List.copyOf(values);
    findings = List.copyOf(findings);
  }

  /** No values, only the reason for that. */
  public static Results of(Finding finding) {
    return new Results(List.of(), List.of(finding));
  }

  public static Builder builder() {
    return new Builder();
  }

  public Optional<Value> find(String name) {
    for (Value value : values) {
      if (value.output().name().equals(name)) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** The result of this name, or an unknown value of it. */
  public Value value(Output output) {
    return find(output.name()).orElseGet(() -> new Value(output, Double.NaN, ""));
  }

  /** The named result in SI, or NaN if there is none. */
  public double si(String name) {
    return find(name).map(Value::si).orElse(Double.NaN);
  }

  /** Whether there is a finding with this code. */
  public boolean has(String code) {
    return findings.stream().anyMatch(finding -> finding.code().equals(code));
  }

  public Verdict verdict() {
    return Verdict.of(findings);
  }

  /** Collects results in the order in which they are to be shown. */
  public static final class Builder {
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private Builder() {}

    public Builder put(Output output, double si) {
      values.put(output.name(), new Value(output, si, ""));
      return this;
    }

    public Builder put(Output output, String word) {
      values.put(output.name(), new Value(output, Double.NaN, word));
      return this;
    }

    public Builder add(Finding finding) {
      findings.add(finding);
      return this;
    }

    public Builder addAll(Collection<Finding> more) {
      findings.addAll(more);
      return this;
    }

    public Builder addAll(Results more) {
      more.values.forEach(value -> values.put(value.output().name(), value));
      return addAll(more.findings);
    }

    public Results build() {
      return new Results(new ArrayList<>(values.values()), findings);
    }
  }
}
