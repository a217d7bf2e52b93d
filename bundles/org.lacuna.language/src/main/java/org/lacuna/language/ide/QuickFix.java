package org.lacuna.language.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.language.Finding;

/** A change that mends an error. */
public record QuickFix(String title, Edit edit) {
  private static final Pattern MISSING = Pattern.compile("add the missing '(.)'$");

  /** The fixes for the errors that touch a stretch of the text. */
  public static List<QuickFix> at(Snapshot snapshot, Span where) {
    return snapshot.findings().stream()
        .filter(f -> f.offset() <= where.end() && where.offset() <= f.offset() + f.length())
        .flatMap(finding -> of(snapshot.text(), finding).stream())
        .toList();
  }

  private static Optional<QuickFix> of(String text, Finding finding) {
    Span span = new Span(finding.offset(), finding.length());
    Matcher missing = MISSING.matcher(finding.message());
    if (missing.find()) {
      return Optional.of(
          new QuickFix(
              "Add '" + missing.group(1) + "'",
              new Edit(
                  new Span(text.stripTrailing().length(), 0),
                  missing.group(1).replace("}", " }"))));
    }
    return finding
        .replacement()
        .map(
            replacement -> {
              if (!replacement.isEmpty()) {
                return new QuickFix("Change to " + replacement, new Edit(span, replacement));
              }
              // An entry of a list goes together with the separator before it, or else the one
              // after it.
              int start = text.substring(0, span.offset()).replaceFirst("[,\\s]++$", "").length();
              boolean first =
                  !text.substring(start, span.offset()).contains(",")
                      && text.substring(span.end()).stripLeading().startsWith(",");
              int end = first ? text.indexOf(',', span.end()) + 1 : span.end();
              return new QuickFix(
                  "Remove " + text.substring(span.offset(), span.end()),
                  new Edit(new Span(start, end - start), ""));
            });
  }
}
