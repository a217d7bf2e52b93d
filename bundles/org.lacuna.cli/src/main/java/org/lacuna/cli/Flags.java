package org.lacuna.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.terms.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The command's flags for some declared options. A class that uses them has this as a mixin. */
final class Flags {
  private final Map<Option<?>, OptionSpec> flags = new LinkedHashMap<>();

  Flags(List<Option<?>> options) {
    for (Option<?> option : options) {
      OptionSpec.Builder flag =
          OptionSpec.builder(option.flag())
              .paramLabel(option.placeholder().isEmpty() ? option.key() : option.placeholder())
              .description(option.help());
      if (option.takesSeveral()) {
        flag.type(List.class)
            .auxiliaryTypes(String.class)
            .splitRegex(option.equals(DataOptions.HIDDEN) ? "," : "");
      } else {
        flag.type(option.type());
      }
      flags.put(option, flag.build());
    }
  }

  @Spec
  void addTo(CommandSpec spec) {
    flags.values().forEach(spec::addOption);
  }

  Choices choices() {
    Map<Option<?>, Object> values = new HashMap<>();
    flags.forEach(
        (option, flag) -> {
          Object value = flag.getValue();
          if (value instanceof List<?> given) {
            List<String> words = given.stream().map(String::valueOf).toList();
            values.put(
                option,
                option.parse(
                    option.type() == Option.Columns.class
                        ? Names.split(String.join(" ", words))
                        : words));
          } else if (value != null) {
            values.put(option, value);
          }
        });
    return new Choices(values);
  }
}
