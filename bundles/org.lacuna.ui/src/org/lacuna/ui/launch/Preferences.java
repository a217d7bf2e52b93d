package org.lacuna.ui.launch;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/** The threads and memory of runs whose launch names none. */
public final class Preferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  static final int MOST_THREADS = 4096;
  static final int LEAST_MEGABYTES = 64;
  static final int MOST_MEGABYTES = 1 << 23;

  public Preferences() {
    super(GRID);
  }

  static int threads() {
    return Plugin.preferences().getInt("threads", 0);
  }

  static int megabytes() {
    return Plugin.preferences().getInt("megabytes", 0);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Plugin.ID));
    setDescription(
        "What each run may use. A launch can set its own under Run > Run Configurations.");
  }

  @Override
  protected void createFieldEditors() {
    IntegerFieldEditor threads =
        new IntegerFieldEditor(
            "threads",
            "&Threads (0 for all " + Runtime.getRuntime().availableProcessors() + " cores):",
            getFieldEditorParent());
    threads.setValidRange(0, MOST_THREADS);
    addField(threads);
    IntegerFieldEditor memory =
        new IntegerFieldEditor(
            "megabytes",
            "&Memory budget in MB (0 for half of the machine's):",
            getFieldEditorParent()) {
          @Override
          protected boolean checkState() {
            boolean isTooLittle =
                super.checkState() && getIntValue() > 0 && getIntValue() < LEAST_MEGABYTES;
            if (isTooLittle) {
              showErrorMessage();
            }
            return !isTooLittle && super.checkState();
          }
        };
    memory.setValidRange(0, MOST_MEGABYTES);
    memory.setErrorMessage("Enter 0, or a number of MB from " + LEAST_MEGABYTES + " on.");
    addField(memory);
    ManualView.explain(getFieldEditorParent(), "workbench.md#launching");
  }
}
