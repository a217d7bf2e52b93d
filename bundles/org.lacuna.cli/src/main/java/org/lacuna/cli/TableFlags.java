package org.lacuna.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lacuna.io.data.TableImport;
import org.lacuna.io.data.TableRequest;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how files of counts become a table with margins. */
final class TableFlags {
  @Option(
      names = "--keep",
      paramLabel = "MARGINS",
      description =
          "The model, as in '[A B] [C]' or R's '~ A*B + C', where score(A), sym(A, B) and diag(A, B) may stand too.")
  private List<String> keep = new ArrayList<>();

  @Mixin private Flags flags;

  /** Whether each --keep is a model of its own. Otherwise they are joined into one. */
  private final boolean keepsApart;

  TableFlags(boolean keepsApart, boolean takesPublications) {
    this.keepsApart = keepsApart;
    this.flags =
        new Flags(
            DataOptions.ALL.stream()
                .filter(
                    option ->
                        !DataOptions.OF_FILES.contains(option)
                            && (takesPublications || !DataOptions.OF_PUBLICATIONS.contains(option)))
                .toList());
  }

  Choices choices() {
    return flags.choices();
  }

  boolean namesMargins() {
    return !keep.isEmpty();
  }

  boolean isGiven() {
    return namesMargins() || !choices().values().isEmpty();
  }

  /** A model names its margins itself. */
  void refuseMargins() {
    if (namesMargins()) {
      throw new InputException("--keep is for a CSV file; in a model, write its 'margins'");
    }
  }

  /**
   * @param request with these choices
   * @param needsMargins whether an observed table without --keep is an error
   */
  TableImport importer(TableRequest request, boolean needsMargins, Consumer<Assumption> notes) {
    String margins =
        String.join(
            keep.stream().allMatch(part -> part.strip().startsWith("[")) ? " " : " + ", keep);
    List<String> models =
        keepsApart && namesMargins()
            ? keep
            : namesMargins() || needsMargins ? List.of(margins) : List.of();
    if (keep.size() > models.size()) {
      notes.accept(
          Assumption.Kind.MARGINS
              .at(
                  "",
                  "the "
                      + keep.size()
                      + " --keep options are joined into one model, '"
                      + margins
                      + "'")
              .or("they are separate models", "ask once for each, or use 'compare'"));
    }
    return new TableImport(request, models, notes);
  }
}
