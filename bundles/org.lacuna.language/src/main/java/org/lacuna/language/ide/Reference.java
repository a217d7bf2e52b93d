package org.lacuna.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.util.ITextRegion;
import org.lacuna.language.Parsed;
import org.lacuna.language.Rules;
import org.lacuna.model.ModelFile;
import org.lacuna.model.families.Mention;
import org.lacuna.model.families.Resolution;

/** A name in a rule, with a line about it and the place that defines it. */
public record Reference(Span span, String help, Optional<Target> target) {
  /** A place in this text, in an imported file, or in the library. */
  public sealed interface Target {
    Span span();
  }

  /** In this text. */
  public record Here(Span span) implements Target {}

  /** In a file, whose text it was found in. */
  public record InFile(Path file, String text, Span span) implements Target {}

  /** In {@link Language#libraryText}. */
  public record InLibrary(Span span) implements Target {}

  static Span span(Mention.Site site) {
    ITextRegion region =
        Parsed.region(
            site.object(),
            site.object().eClass().getEStructuralFeature(site.feature()),
            site.index());
    return new Span(region.getOffset(), region.getLength());
  }

  static List<Reference> of(Parsed parsed) {
    List<Reference> references = new ArrayList<>();
    for (Rules rules : parsed.rules().stream().toList()) {
      for (Mention mention : rules.resolution().mentions()) {
        Optional<Rules.Origin> origin =
            mention
                .declaration()
                .map(site -> rules.origins().get(EcoreUtil.getRootContainer(site.object())));
        Optional<Span> declared = mention.declaration().map(Reference::span);
        String comment =
            mention
                .declaration()
                .filter(
                    site ->
                        site.feature().equals("name")
                            && site.object().eContainer() instanceof ModelFile)
                .map(
                    site ->
                        commentAbove(
                            origin.map(Rules.Origin::text).orElse(parsed.text()),
                            Parsed.region(site.object()).getOffset()))
                .orElse("");
        references.add(
            new Reference(
                span(mention.site()),
                mention.help() + comment,
                declared.map(
                    span ->
                        origin.isEmpty()
                            ? new Here(span)
                            : origin
                                .get()
                                .file()
                                .<Target>map(file -> new InFile(file, origin.get().text(), span))
                                .orElse(new InLibrary(span)))));
      }
    }
    return references;
  }

  private static String commentAbove(String text, int offset) {
    StringBuilder comment = new StringBuilder();
    for (int end = text.lastIndexOf('\n', offset - 1);
        end > 0;
        end = text.lastIndexOf('\n', end - 1)) {
      String line = text.substring(text.lastIndexOf('\n', end - 1) + 1, end).strip();
      if (!line.startsWith("//")) {
        break;
      }
      comment.insert(0, "\n" + line.substring(2).strip());
    }
    return comment.toString();
  }

  /**
   * For each name that this text defines, the places that a renaming changes. A new name must be
   * none that the rules have.
   */
  static Map<Mention.Site, Snapshot.AxisUses> uses(Parsed parsed) {
    Map<Mention.Site, Snapshot.AxisUses> uses = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Rules rules : parsed.rules().stream().toList()) {
      Resolution.offers(rules.unit()).forEach(offer -> taken.add(offer.name()));
      for (Mention mention : rules.resolution().mentions()) {
        taken.add(mention.name());
        mention
            .declaration()
            .filter(site -> EcoreUtil.isAncestor(parsed.file(), site.object()))
            .ifPresent(
                site -> {
                  Snapshot.AxisUses own =
                      uses.computeIfAbsent(
                          site,
                          key ->
                              new Snapshot.AxisUses(
                                  mention.name(),
                                  taken,
                                  new ArrayList<>(List.of(span(site))),
                                  true));
                  if (!mention.site().equals(site)) {
                    own.spans().add(span(mention.site()));
                  }
                });
      }
    }
    return uses;
  }
}
