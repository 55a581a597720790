<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.pgcl.workbench.startup.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.eclipse.ui.views.ProblemView" relationship="stack" relative="org.eclipse.ui.views.TaskList"/>
      <newWizardShortcut id="org.pgcl.dsl.ui.examples"/>
    </perspectiveExtension>
  </extension>
</plugin>
