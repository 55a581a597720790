<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The file type -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="program" name="pGCL Program" base-type="org.eclipse.core.runtime.text"
        file-extensions="pgcl" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.pgcl.dsl.ui.program"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.pgcl.dsl.ui.program" icon="icons/pgcl.svg"/>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <contentTypeBinding contentTypeId="org.pgcl.dsl.ui.program"
        contentMergeViewerId="org.eclipse.ui.genericeditor.compareViewer"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.editor.SessionConnector"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.editor.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.editor.TextHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.pgcl.dsl.ui.program" class="org.pgcl.dsl.ui.fixes.QuickAssist"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.pgcl.dsl.ui.definitions" name="pGCL Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.pgcl.dsl.ui.editor.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.pgcl.dsl.ui.hints" label="pGCL Hints" class="org.pgcl.dsl.ui.editor.HintMinings">
      <enabledWhen>
        <with variable="editorInput">
          <or>
            <adapt type="org.eclipse.core.resources.IFile">
              <test property="org.eclipse.core.resources.contentTypeId" value="org.pgcl.dsl.ui.program"/>
            </adapt>
            <instanceof value="org.eclipse.ui.ide.FileStoreEditorInput"/>
          </or>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.pgcl.dsl.ui.outline.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Colours and preferences -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.pgcl.dsl.ui.colours" label="pGCL"/>
    <colorDefinition id="org.pgcl.dsl.ui.comment" categoryId="org.pgcl.dsl.ui.colours"
        label="Comments" value="63,127,95"/>
    <colorDefinition id="org.pgcl.dsl.ui.keyword" categoryId="org.pgcl.dsl.ui.colours"
        label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.pgcl.dsl.ui.type" categoryId="org.pgcl.dsl.ui.colours"
        label="Types" value="20,80,160"/>
    <colorDefinition id="org.pgcl.dsl.ui.number" categoryId="org.pgcl.dsl.ui.colours"
        label="Numbers" value="25,90,200"/>
    <colorDefinition id="org.pgcl.dsl.ui.parameter" categoryId="org.pgcl.dsl.ui.colours"
        label="Parameters" value="115,60,170"/>
    <colorDefinition id="org.pgcl.dsl.ui.constant" categoryId="org.pgcl.dsl.ui.colours"
        label="Constants" value="0,115,110"/>
    <colorDefinition id="org.pgcl.dsl.ui.function" categoryId="org.pgcl.dsl.ui.colours"
        label="Functions" value="140,85,0"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.pgcl.dsl.ui.preferences.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.pgcl.dsl.ui.preferences" name="pGCL" class="org.pgcl.dsl.ui.preferences.PgclPreferencePage"/>
  </extension>

  <!-- Markers and projects -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="pGCL Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.pgcl.dsl.ui.problem" class="org.pgcl.dsl.ui.fixes.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="pGCL Builder">
    <builder hasNature="true">
      <run class="org.pgcl.dsl.ui.project.PgclBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="pGCL">
    <runtime>
      <run class="org.pgcl.dsl.ui.project.PgclNature"/>
    </runtime>
    <builder id="org.pgcl.dsl.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.pgcl.dsl.ui.wizards" name="pGCL"/>
    <wizard id="org.pgcl.dsl.ui.examples" name="pGCL Examples" category="org.pgcl.dsl.ui.wizards"
        project="true" icon="icons/pgcl.svg" class="org.pgcl.dsl.ui.project.ExamplesWizard">
      <description>Create a project with the examples of pgcl.</description>
    </wizard>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.pgcl.dsl.ui.editorScope" name="Editing pGCL"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.pgcl.dsl.ui.isEditing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.pgcl.dsl.ui.editorScope"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.pgcl.dsl.ui.isSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="pgcl"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.pgcl.dsl.ui.commands" name="pGCL"/>
    <command id="org.pgcl.dsl.ui.format" name="Format" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.Format"/>
    <command id="org.pgcl.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.ToggleComment"/>
    <command id="org.pgcl.dsl.ui.rename" name="Rename" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.Rename"/>
    <command id="org.pgcl.dsl.ui.compareWithStrategy" name="Compare with Strategy" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.CompareWithStrategy"/>
    <command id="org.pgcl.dsl.ui.toggleBuilder" name="Toggle pGCL Builder" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.ToggleBuilder"/>
    <command id="org.pgcl.dsl.ui.openExamples" name="Open pGCL Examples" categoryId="org.pgcl.dsl.ui.commands"
        defaultHandler="org.pgcl.dsl.ui.commands.OpenExamples"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.pgcl.dsl.ui.format" contextId="org.pgcl.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.pgcl.dsl.ui.toggleComment" contextId="org.pgcl.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.pgcl.dsl.ui.rename" contextId="org.pgcl.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.pgcl.dsl.ui.format">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.pgcl.dsl.ui.isEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.pgcl.dsl.ui.toggleComment">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.pgcl.dsl.ui.isEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.pgcl.dsl.ui.rename">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.pgcl.dsl.ui.isEditing"/>
        </visibleWhen>
      </command>
      <command commandId="org.pgcl.dsl.ui.compareWithStrategy">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.pgcl.dsl.ui.isEditing"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.pgcl.dsl.ui.compareWithStrategy">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.pgcl.dsl.ui.isSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.pgcl.dsl.ui.toggleBuilder" label="Enable pGCL Builder">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.pgcl.dsl.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.pgcl.dsl.ui.toggleBuilder" label="Disable pGCL Builder">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.pgcl.dsl.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
