package org.waybench.core.tables;

import java.util.Map;

/**
 * Joins the runs of a workbook's text so that their formatting cannot make another number: 10 with
 * a raised 3 is 10³, not 103. Phonetic runs are no part of the text.
 */
final class RichText {
  private static final String PLAIN = "0123456789+-−";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋";

  private final StringBuilder joined = new StringBuilder();
  private String run = "";
  private String alignment = "";
  private boolean runStruck;
  private boolean struck;

  /** Takes note of an element that has ended. */
  void visit(String parent, String name, Map<String, String> attributes, String text) {
    switch (name) {
      case "vertAlign" ->
          alignment = parent.equals("rPr") ? attributes.getOrDefault("val", "") : "";
      case "strike" ->
          runStruck = parent.equals("rPr") && attributes.getOrDefault("val", "1").matches("1|true");
      case "t" -> {
        run = Workbook.unescape(text);
        joined.append(isString(parent) ? run : "");
      }
      case "r" -> endRun(parent);
      default -> {}
    }
  }

  /** The text since the last call. */
  String take() {
    String text = joined.toString();
    boolean unsafe = struck && text.matches("(?s)[\\s+−.,-]*\\d.*");
    joined.setLength(0);
    struck = false;
    run = "";
    return unsafe ? "#STRUCK OUT " + text : text;
  }

  private void endRun(String parent) {
    if (isString(parent)) {
      struck |= runStruck && !run.isBlank();
      // A lowered index after a letter, as in C0, is part of a name.
      boolean afterDigit =
          !joined.isEmpty() && Character.isDigit(joined.charAt(joined.length() - 1));
      String forms =
          alignment.equals("superscript")
              ? RAISED
              : alignment.equals("subscript") && afterDigit ? LOWERED : PLAIN;
      for (char each : run.toCharArray()) {
        int at = PLAIN.indexOf(each);
        joined.append(at < 0 ? each : forms.charAt(at));
      }
    }
    run = "";
    alignment = "";
    runStruck = false;
  }

  private static boolean isString(String element) {
    return element.equals("si") || element.equals("is");
  }
}
