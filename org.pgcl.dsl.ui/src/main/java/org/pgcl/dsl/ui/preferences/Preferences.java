package org.pgcl.dsl.ui.preferences;

import java.time.Duration;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ui.PgclPlugin;

/** The user's choices. */
public final class Preferences extends AbstractPreferenceInitializer {
  static final String TIMEOUT = "timeout";
  static final String TRIGGER = "trigger";
  static final String EXPECTATION_HINTS = "expectationHints";
  static final String GUARD_HINTS = "guardHints";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, PgclPlugin.ID);

  public static IPreferenceStore store() {
    return STORE;
  }

  public static Settings settings() {
    int seconds = STORE.getInt(TIMEOUT);
    boolean onSave = STORE.getString(TRIGGER).equals(Settings.Trigger.ON_SAVE.name());
    return Settings.DEFAULT
        .withTimeout(seconds > 0 ? Duration.ofSeconds(seconds) : Settings.DEFAULT.timeout())
        .withTrigger(onSave ? Settings.Trigger.ON_SAVE : Settings.Trigger.ON_EDIT)
        .withHints(STORE.getBoolean(EXPECTATION_HINTS), STORE.getBoolean(GUARD_HINTS));
  }

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(PgclPlugin.ID);
    defaults.putLong(TIMEOUT, Settings.DEFAULT.timeout().toSeconds());
    defaults.put(TRIGGER, Settings.DEFAULT.trigger().name());
    defaults.putBoolean(EXPECTATION_HINTS, Settings.DEFAULT.expectationHints());
    defaults.putBoolean(GUARD_HINTS, Settings.DEFAULT.guardHints());
  }
}
