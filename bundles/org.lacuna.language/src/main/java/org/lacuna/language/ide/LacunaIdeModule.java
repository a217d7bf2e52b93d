package org.lacuna.language.ide;

/** The bindings of the editor services, which need no widgets. */
public class LacunaIdeModule extends AbstractLacunaIdeModule {}
