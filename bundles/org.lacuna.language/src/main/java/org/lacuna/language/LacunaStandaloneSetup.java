package org.lacuna.language;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.lacuna.model.LacunaPackage;

/** Sets the language up with or without OSGi. */
public class LacunaStandaloneSetup extends LacunaStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The validator looks the metamodel up while the injector is made.
    EPackage.Registry.INSTANCE.put(LacunaPackage.eNS_URI, LacunaPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
