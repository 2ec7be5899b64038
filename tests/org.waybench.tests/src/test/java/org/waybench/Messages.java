package org.waybench;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.waybench.core.InputException;

/** Assertions on what users read. */
public final class Messages {
  private Messages() {}

  public static void assertMentions(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }
  }

  /** The action ends in an input error whose message holds all the parts. */
  public static void assertRefused(Executable action, String... parts) {
    assertMentions(assertThrows(InputException.class, action).getMessage(), parts);
  }
}
