package org.lacuna.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Language;
import org.lacuna.language.Parsed;
import org.lacuna.language.Rules;
import org.lacuna.model.CallExpr;
import org.lacuna.model.CalledModel;
import org.lacuna.model.NameExpr;
import org.lacuna.model.families.Resolution;
import org.lacuna.model.text.Words;

/** Completes a name in an expression, or a call that stands alone. */
final class RuleProposals {
  private RuleProposals() {}

  /** A letter is put at the cursor, and the parser tells whether a name can stand there. */
  static List<Proposal> at(Language language, String text, int offset, Optional<Path> folder) {
    int start = offset;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    Span typed = new Span(start, offset - start);
    for (String probe : typed.length() > 0 ? List.of("q", "q()") : List.of("q")) {
      Parsed parsed =
          language.parse(text.substring(0, offset) + probe + text.substring(offset), folder);
      ILeafNode leaf =
          NodeModelUtils.findLeafNodeAtOffset(
              parsed.resource().getParseResult().getRootNode(), offset);
      if (leaf != null
          && !leaf.isHidden()
          && leaf.getOffset() == start
          && leaf.getSyntaxErrorMessage() == null
          && parsed.rules().isPresent()
          && (leaf.getSemanticElement() instanceof NameExpr
              || leaf.getSemanticElement() instanceof CallExpr)) {
        return offers(
            parsed.rules().get(), leaf.getSemanticElement(), text.substring(start, offset), typed);
      }
    }
    return List.of();
  }

  private static List<Proposal> offers(Rules rules, EObject place, String prefix, Span typed) {
    List<Resolution.Offer> offers = new ArrayList<>();
    boolean wantsModel = place.eContainer() instanceof CalledModel;
    EObject around = place;
    while (around != null && !rules.resolution().scopes().containsKey(around)) {
      around = around.eContainer();
    }
    Optional.ofNullable(rules.resolution().scopes().get(around))
        .ifPresent(
            names ->
                names
                    .get()
                    .forEach(name -> offers.add(new Resolution.Offer(name, name, false, false))));
    offers.addAll(Resolution.offers(rules.unit()));
    return offers.stream()
        .filter(
            offer ->
                (offer.isModel() || !wantsModel)
                    && offer.name().regionMatches(true, 0, prefix, 0, prefix.length())
                    && Words.quoted(offer.name()).equals(offer.name()))
        .map(
            offer ->
                new Proposal(
                    offer.signature(),
                    new Edit(typed, offer.name() + (offer.isCalled() ? "()" : "")),
                    new Span(offer.name().length() + (offer.isCalled() ? 1 : 0), 0)))
        .toList();
  }
}
