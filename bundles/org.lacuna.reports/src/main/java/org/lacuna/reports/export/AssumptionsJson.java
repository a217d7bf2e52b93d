package org.lacuna.reports.export;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.Wording;
import org.lacuna.reports.layout.JsonText;

/** The field that every answer in JSON has. */
public final class AssumptionsJson {
  private AssumptionsJson() {}

  public static void write(List<Assumption> assumptions, JsonText json) {
    json.objects(
        "assumptions",
        assumptions,
        one ->
            json.field("kind", one.kind().word())
                .field("text", one.text())
                .field("option", one.settledBy().map(Wording.FLAGS::of).orElse(null))
                .field("doubtful", one.isDoubtful())
                .field("place", one.place().isEmpty() ? null : one.place())
                .objects(
                    "alternatives",
                    one.alternatives(),
                    other ->
                        json.field("text", other.reading())
                            .field("arguments", arguments(other.setting())))
                .field("confirmation", arguments(one.confirmation())));
  }

  private static @Nullable List<String> arguments(Optional<Setting> setting) {
    return setting.filter(Setting::isComplete).map(Setting::arguments).orElse(null);
  }
}
