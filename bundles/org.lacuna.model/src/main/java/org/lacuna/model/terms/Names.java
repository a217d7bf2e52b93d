package org.lacuna.model.terms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/** Names of columns and axes, as they are typed in an option. */
public final class Names {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|`([^`]*+)`|[^\\s,]++");

  private Names() {}

  /** Names with spaces or commas between them. A name that has either is put in quotes. */
  public static List<String> split(String text) {
    List<String> names = new ArrayList<>();
    for (Matcher word = WORD.matcher(text.replaceAll("[“”]", "\"")); word.find(); ) {
      names.add(
          Normalizer.normalize(
              word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0),
              Normalizer.Form.NFC));
    }
    return names;
  }

  /**
   * The position of a name: as it is written, or else in another letter case if only one fits. -1
   * if there is none.
   */
  public static int find(String name, List<String> among) {
    List<String> folded = among.stream().map(Typography::folded).toList();
    int alike = folded.indexOf(Typography.folded(name));
    return among.contains(name)
        ? among.indexOf(name)
        : alike == folded.lastIndexOf(Typography.folded(name)) ? alike : -1;
  }

  /** A name as it is spelled among others, if it is there. */
  public static String spelled(String name, List<String> among) {
    int found = find(name, among);
    return found < 0 ? name : among.get(found);
  }

  /** The same, or else the position that a number from 1 names. */
  public static int position(String name, List<String> among) {
    int named = find(name, among);
    return named >= 0 ? named : Words.position(name, List.of(), among.size());
  }

  /** The name that a word stands for by {@link #position}, or else the word itself. */
  public static String resolved(String word, List<String> among) {
    int position = position(word, among);
    return position < 0 ? word : among.get(position);
  }

  public static String quoted(List<String> names) {
    return Words.some(names.stream().map(name -> "'" + Words.shortened(name) + "'").toList());
  }
}
