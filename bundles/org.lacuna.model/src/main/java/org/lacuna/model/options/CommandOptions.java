package org.lacuna.model.options;

/**
 * Options that belong to no question and to no data clause, as far as a remedy names them. The
 * command gives them their help.
 */
public final class CommandOptions {
  public static final Option<String> KEEP = named("keep", "Margins");
  public static final Option<String> GENERATORS = named("generators", "");
  public static final Option<String> OUTPUT = named("output", "");
  public static final Option<String> PART = named("part", "");
  public static final Option<String> MEMORY = named("memory", "Memory budget");
  public static final Option<String> NO_SYMMETRY = named("noSymmetry", "");
  public static final Option<String> VERTICES = named("vertices", "Vertices");
  public static final Option<String> MAX_CELLS = named("maxCells", "Most cells");
  public static final Option<String> GIVEN = named("given", "");
  public static final Option<String> THEN = named("then", "");
  public static final Option<String> IMSET = named("imset", "");

  private CommandOptions() {}

  private static Option<String> named(String key, String label) {
    return new Option<>(key, String.class, label, "", "");
  }
}
