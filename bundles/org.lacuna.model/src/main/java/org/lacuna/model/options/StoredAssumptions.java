package org.lacuna.model.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.ReadingOption;
import org.lacuna.model.Result;
import org.lacuna.model.StoredAlternative;
import org.lacuna.model.StoredAssumption;

/** Assumptions in the form in which a result keeps them. */
public final class StoredAssumptions {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private StoredAssumptions() {}

  public static List<Assumption> of(Result result) {
    return result.getAssumptions().stream().map(StoredAssumptions::read).toList();
  }

  public static boolean hasDoubt(Result result) {
    return of(result).stream().anyMatch(Assumption::isDoubtful);
  }

  public static void add(Result result, List<Assumption> assumptions) {
    assumptions.forEach(assumption -> result.getAssumptions().add(stored(assumption)));
  }

  public static StoredAssumption stored(Assumption assumption) {
    StoredAssumption stored = FACTORY.createStoredAssumption();
    stored.setKind(assumption.kind().word());
    stored.setWeight(assumption.weight().name());
    stored.setPlace(plain(assumption.place()));
    stored.setText(plain(assumption.text()));
    assumption.axes().forEach(axis -> stored.getAxes().add(plain(axis)));
    assumption.confirmation().ifPresent(setting -> stored.setConfirmation(written(setting)));
    for (Assumption.Alternative other : assumption.alternatives()) {
      StoredAlternative alternative = FACTORY.createStoredAlternative();
      alternative.setReading(plain(other.reading()));
      alternative.setRemedy(plain(other.remedy()));
      other.setting().ifPresent(setting -> alternative.setSetting(written(setting)));
      stored.getAlternatives().add(alternative);
    }
    return stored;
  }

  private static ReadingOption written(Setting setting) {
    return new Setting(
            setting.option(), setting.values().stream().map(StoredAssumptions::plain).toList())
        .written();
  }

  /** Without the characters that XML and a model's text cannot hold. */
  public static String plain(String text) {
    return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
  }

  /** One whose kind or weight this release does not know stays a doubt. */
  public static Assumption read(StoredAssumption stored) {
    List<Assumption.Alternative> alternatives = new ArrayList<>();
    for (StoredAlternative other : stored.getAlternatives()) {
      alternatives.add(
          new Assumption.Alternative(
              other.getReading(),
              Optional.ofNullable(other.getSetting()).flatMap(Setting::of),
              other.getRemedy()));
    }
    return new Assumption(
        Assumption.Kind.of(stored.getKind()).orElse(Assumption.Kind.NOT_RECORDED),
        Arrays.stream(Assumption.Weight.values())
            .filter(weight -> weight.name().equals(stored.getWeight()))
            .findFirst()
            .orElse(Assumption.Weight.DOUBTFUL),
        stored.getPlace(),
        stored.getText(),
        List.copyOf(stored.getAxes()),
        alternatives,
        Optional.ofNullable(stored.getConfirmation()).flatMap(Setting::of));
  }
}
