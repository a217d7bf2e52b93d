package org.lacuna.model.text;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Undoes what word processors and input methods do to plain text, character for character, so that
 * places stay right.
 */
public final class Typography {
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private Typography() {}

  /**
   * The text with typographic spaces, dashes and quotes, and full-width digits and signs, made
   * plain.
   */
  public static String plain(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      char c = plain[i];
      if (c >= 0xFF01 && c <= 0xFF5E) {
        plain[i] = (char) (c - FULL_WIDTH_OFFSET);
      } else if (c == 0x1A
          || c == 0xA0
          || (c >= 0x2000 && c <= 0x200B)
          || c == 0x202F
          || c == 0x3000
          || c == 0xFEFF) {
        plain[i] = ' ';
      } else if (c == '−' || c == '–') {
        plain[i] = '-';
      } else if (c == '“' || c == '”') {
        plain[i] = '"';
      }
    }
    return new String(plain);
  }

  /**
   * What spellings of one label have in common: all but letter case, width, spacing and a final
   * full stop.
   */
  public static String folded(String label) {
    return Normalizer.normalize(plain(label), Normalizer.Form.NFC)
        .replace('’', '\'')
        .replaceAll("\\s+", " ")
        .strip()
        .replaceFirst("(?<=\\p{L})\\.$", "")
        .toLowerCase(Locale.ROOT);
  }
}
