package org.lacuna.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.lacuna.language.LacunaRuntimeModule;
import org.lacuna.language.LacunaStandaloneSetup;

/** Sets the language up together with its editor services. */
public class LacunaIdeSetup extends LacunaStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new LacunaRuntimeModule(), new LacunaIdeModule()));
  }
}
