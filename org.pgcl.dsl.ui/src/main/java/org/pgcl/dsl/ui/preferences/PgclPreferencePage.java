package org.pgcl.dsl.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.pgcl.dsl.ide.api.Settings;

/** Window > Preferences > pGCL. */
public final class PgclPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int SECONDS_IN_A_DAY = 86_400;

  public PgclPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    IntegerFieldEditor timeout =
        new IntegerFieldEditor(Preferences.TIMEOUT, "&Timeout of a proof, in seconds:", parent);
    timeout.setValidRange(1, SECONDS_IN_A_DAY);
    addField(timeout);
    String[][] triggers = {
      {"On each &edit", Settings.Trigger.ON_EDIT.name()},
      {"On &save", Settings.Trigger.ON_SAVE.name()}
    };
    addField(new RadioGroupFieldEditor(Preferences.TRIGGER, "Prove", 1, triggers, parent, true));
    addField(
        new BooleanFieldEditor(
            Preferences.EXPECTATION_HINTS,
            "Show e&xpectations and inferred annotations in the text",
            parent));
    addField(
        new BooleanFieldEditor(
            Preferences.GUARD_HINTS, "Show the &guards that synthesis would write", parent));
  }
}
