package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lacuna.model.SurveyAnswer;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.MemberListing;

/**
 * The parts of a survey's report and JSON that every family has, once its members have answers of
 * their own.
 */
record MemberReport(SurveyResult result, MemberListing listing) {
  private static final int MOST_NOTES = 40;

  MemberReport(SurveyResult result) {
    this(result, new MemberListing(result));
  }

  private List<Listing.Entry> rows(Predicate<SurveyEntry> test) {
    return listing.entries().stream().filter(row -> test.test(listing.member(row))).toList();
  }

  private boolean decides() {
    return listing.questions().contains(Question.NORMAL);
  }

  private List<Listing.Entry> minimal() {
    return rows(member -> Boolean.TRUE.equals(member.getMinimal()) && member.getSameAs() == null);
  }

  private static String are(int count) {
    return Words.count(count) + (count == 1 ? " is" : " are");
  }

  Report report() {
    int undecided = rows(SurveyEntry::isUndecided).size();
    int normal = rows(SurveyEntry::isNormal).size();
    List<Report.Fact> facts =
        new ArrayList<>(
            List.of(new Report.Fact("Examined", Words.count(result.getEntries().size()))));
    if (decides()) {
      facts.add(new Report.Fact("Normal", Words.count(normal)));
      facts.add(new Report.Fact("Undecided", Words.count(undecided)));
      if (!rows(member -> member.getMinimal() != null).isEmpty()) {
        int open =
            rows(member ->
                    member.getMinimal() == null
                        && !member.isUndecided()
                        && !member.isNormal()
                        && !member.getFaces().isEmpty())
                .size();
        facts.add(
            new Report.Fact(
                "Minimal and not normal",
                Words.count(minimal().size())
                    + (open == 0
                        ? ""
                        : ", and perhaps " + Words.count(open) + " more with an undecided minor")));
        facts.add(
            new Report.Fact(
                "Inferred from a minor",
                Words.count(rows(member -> member.getInferredFrom() != null).size())));
      }
    }
    String verdict =
        !decides()
            ? "The table has " + result.getScope() + "."
            : "Of "
                + result.getScope()
                + ", "
                + are(normal)
                + " normal and "
                + are(result.getEntries().size() - normal - undecided)
                + " not"
                + (undecided == 0 ? "." : "; " + are(undecided) + " undecided.");
    return extended(
        new Report(
            Reports.stopped(result) + verdict,
            facts,
            List.of(),
            Reports.method(result.getStatistics())));
  }

  /** A family's own report, with the table of its members. */
  Report extended(Report own) {
    List<Report.Fact> facts = new ArrayList<>(own.facts());
    int renamed = rows(member -> member.getSameAs() != null).size();
    if (renamed > 0) {
      facts.add(new Report.Fact("Renamings of another member", Words.count(renamed)));
    }
    if (result.isProofs()) {
      facts.add(
          new Report.Fact(
              "Proved",
              Words.count(result.getProved())
                  + " of "
                  + Words.count(
                      result.getProved() + result.getUnproved().size(), "computed verdict")));
    }
    List<Report.Section> sections = new ArrayList<>(own.sections());
    if (!minimal().isEmpty()) {
      sections.add(
          Report.Section.of(
              "Not normal, though all their minors are", List.of(listing.linked(minimal()))));
    }
    List<String> notes = new ArrayList<>();
    result.getEntries().stream()
        .filter(member -> member.getSameAs() == null)
        .forEach(
            member ->
                MemberListing.notes(member)
                    .forEach(note -> notes.add(member.getName() + ". " + note + ".")));
    if (!notes.isEmpty()) {
      sections.add(new Report.Section("Without an answer", shortened(notes), List.of()));
    }
    Map<String, List<String>> cautions = new LinkedHashMap<>();
    result
        .getEntries()
        .forEach(
            member ->
                MemberListing.cautions(member)
                    .forEach(
                        text ->
                            cautions
                                .computeIfAbsent(text, key -> new ArrayList<>())
                                .add(member.getName())));
    if (!cautions.isEmpty()) {
      sections.add(
          0,
          new Report.Section(
              "Assumptions",
              shortened(
                  cautions.entrySet().stream()
                      .map(one -> one.getKey() + ": " + Words.some(one.getValue()) + ".")
                      .toList()),
              List.of()));
    }
    if (!result.getUnproved().isEmpty()) {
      sections.add(
          new Report.Section(
              "Computed, but not proved within the limits",
              shortened(result.getUnproved()),
              List.of()));
    }
    sections.add(Report.Section.of(Listing.MEMBERS, List.of(listing.linked(listing.entries()))));
    return new Report(own.verdict(), facts, sections, own.method());
  }

  private static List<String> shortened(List<String> lines) {
    return lines.size() <= MOST_NOTES
        ? List.copyOf(lines)
        : Stream.concat(
                lines.stream().limit(MOST_NOTES),
                Stream.of("And " + Words.count(lines.size() - MOST_NOTES) + " more."))
            .toList();
  }

  void totals(JsonText json) {
    json.field("questions", result.getQuestions())
        .field("limit", result.getLimit())
        .optional("undecided", decides() ? rows(SurveyEntry::isUndecided).size() : null)
        .optional("minimal", decides() ? minimal().size() : null)
        .optional("proved", result.isProofs() ? result.getProved() : null)
        .optional("unproved", result.isProofs() ? result.getUnproved() : null);
  }

  void fields(SurveyEntry member, JsonText json) {
    json.optional("margins", member.getLevels().isEmpty() ? null : member.getFaces())
        .field("minimal", member.getMinimal())
        .optional("sameAs", member.getSameAs())
        .optional("proof", member.getProof())
        .name("answers")
        .object(
            () -> {
              if (!member.isUndecided()
                  && member.getAnswers().stream()
                      .noneMatch(
                          answer -> answer.getQuestion().equals(Question.NORMAL.command()))) {
                json.name(Question.NORMAL.command())
                    .object(
                        () ->
                            json.field("normal", member.isNormal())
                                .field("inferred", member.getInferredFrom() != null));
              }
              for (SurveyAnswer answer : member.getAnswers()) {
                json.name(answer.getQuestion());
                if (answer.getJson() != null) {
                  json.value(MemberListing.parsed(answer.getJson()));
                } else {
                  json.object(
                      () ->
                          json.field(
                                  "unanswered",
                                  answer
                                      .getStatus()
                                      .getLiteral()
                                      .toLowerCase(Locale.ROOT)
                                      .replace('_', ' '))
                              .field("reason", answer.getNote()));
                }
              }
            });
  }
}
