package org.waybench.ui.internal.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.waybench.core.parameters.Parameter;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Embedding;

/** The materials that can serve in a parameter: the design's own copies, then the libraries'. */
public final class MaterialChoices {
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final Map<String, Material> entries = new LinkedHashMap<>();

  public MaterialChoices(Assembly assembly, Parameter parameter, Libraries libraries) {
    Set<String> taken = new HashSet<>();
    Set<String> copied = new HashSet<>();
    for (EmbeddedMaterial embedded : assembly.getMaterials()) {
      Material copy = Embedding.material(embedded);
      String key = Objects.toString(embedded.getKey(), "");
      taken.add(key);
      copied.add(copy.qualifiedId());
      add(key, copy, parameter);
    }
    for (Material entry : libraries.materials()) {
      if (!copied.contains(entry.qualifiedId())) {
        // A copy from another library may hold the short key.
        String key = libraries.key(entry);
        add(taken.contains(key) ? entry.qualifiedId() : key, entry, parameter);
      }
    }
  }

  /** Each choice's name and library, with its id where they do not tell it apart. */
  public List<String> labels() {
    return labels.values().stream().distinct().sorted(String.CASE_INSENSITIVE_ORDER).toList();
  }

  /** The choices by key. */
  public Map<String, Material> entries() {
    return Collections.unmodifiableMap(entries);
  }

  public String label(String key) {
    return labels.getOrDefault(key, key);
  }

  /** The key that a label stands for; any other text is taken as a key. */
  public String key(String text) {
    return labels.entrySet().stream()
        .filter(each -> each.getValue().equals(text))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(text.strip());
  }

  /** The keys of the choices whose label or key holds the text. */
  public List<String> matching(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return labels.keySet().stream()
        .filter(key -> (label(key) + " " + key).toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  /** Whether the text is no choice yet, but part of one. */
  public boolean isPartial(String text) {
    return !labels.containsKey(key(text)) && !matching(text).isEmpty();
  }

  private void add(String key, Material material, Parameter parameter) {
    if (material.lacks(parameter.needs()).isEmpty()) {
      String label = material.name() + " (" + material.library() + ")";
      entries.putIfAbsent(key, material);
      labels.putIfAbsent(
          key, labels.containsValue(label) ? material.name() + " (" + key + ")" : label);
    }
  }
}
