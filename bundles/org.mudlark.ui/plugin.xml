<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.mudlark.ui.perspective" name="Mudlark" icon="icons/logo.svg" class="org.mudlark.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.mudlark.ui.perspective">
      <!-- A tie or a section needs the room of an editor. -->
      <view id="org.mudlark.ui.view.tie" relative="org.eclipse.ui.editorss" relationship="stack" visible="false"/>
      <view id="org.mudlark.ui.view.section" relative="org.eclipse.ui.editorss" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.mudlark.ui.views" name="Mudlark"/>
    <view id="org.mudlark.ui.view.projects" name="Projects" icon="icons/project.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.explorer.Explorer"/>
    <view id="org.mudlark.ui.view.mn" name="M-N Plot" icon="icons/mn.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.crossplot.MnView"/>
    <view id="org.mudlark.ui.view.pickett" name="Pickett" icon="icons/pickett.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.crossplot.PickettView"/>
    <view id="org.mudlark.ui.view.crossplot" name="Crossplot" icon="icons/crossplot.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.crossplot.CrossplotView"/>
    <view id="org.mudlark.ui.view.tie" name="Well Tie" icon="icons/seismic.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.tie.TieView"/>
    <view id="org.mudlark.ui.view.map" name="Map" icon="icons/map.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.correlation.WellMapView"/>
    <view id="org.mudlark.ui.view.section" name="Confidence Section" icon="icons/seismic.svg" category="org.mudlark.ui.views"
        class="org.mudlark.ui.internal.section.SectionView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.mudlark.ui.editor.well" name="Mudlark Well Editor" icon="icons/well.svg" extensions="las,LAS" default="true"
        class="org.mudlark.ui.internal.well.WellEditor"/>
    <editor id="org.mudlark.ui.editor.project" name="Mudlark Project" icon="icons/project.svg" extensions="mudlark" default="true"
        class="org.mudlark.ui.internal.results.ProjectEditor"/>
    <editor id="org.mudlark.ui.editor.correlation" name="Mudlark Correlation" icon="icons/correlation.svg"
        class="org.mudlark.ui.internal.correlation.CorrelationEditor"/>
    <editor id="org.mudlark.ui.editor.interpretation" name="Mudlark Interpretation" icon="icons/interpret.svg"
        class="org.mudlark.ui.internal.interpretation.InterpretationEditor"/>
    <editor id="org.mudlark.ui.editor.model" name="Mudlark Model" icon="icons/model.svg"
        class="org.mudlark.ui.internal.results.ModelEditor"/>
    <editor id="org.mudlark.ui.editor.run" name="Mudlark Run" icon="icons/run.svg"
        class="org.mudlark.ui.internal.results.RunEditor"/>
    <editor id="org.mudlark.ui.editor.running" name="Mudlark Run in Progress" icon="icons/history.svg"
        class="org.mudlark.ui.internal.run.RunningEditor"/>
    <editor id="org.mudlark.ui.editor.calc" name="Mudlark Calculator" icon="icons/curve.svg"
        class="org.mudlark.ui.internal.prepare.CalculatorEditor"/>
    <editor id="org.mudlark.ui.editor.condition" name="Mudlark Conditioning" icon="icons/curves.svg"
        class="org.mudlark.ui.internal.prepare.ConditionEditor"/>
    <editor id="org.mudlark.ui.editor.start" name="Mudlark Start Page" icon="icons/logo.svg"
        class="org.mudlark.ui.internal.start.StartEditor"/>
  </extension>

  <!-- The Properties view stays with what is selected in the tree while these are active. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.mudlark.ui.view.mn"/>
    <excludeSources id="org.mudlark.ui.view.pickett"/>
    <excludeSources id="org.mudlark.ui.view.crossplot"/>
    <excludeSources id="org.mudlark.ui.view.tie"/>
    <excludeSources id="org.mudlark.ui.view.map"/>
    <excludeSources id="org.mudlark.ui.editor.correlation"/>
    <excludeSources id="org.mudlark.ui.view.section"/>
    <excludeSources id="org.mudlark.ui.editor.well"/>
    <excludeSources id="org.mudlark.ui.editor.project"/>
    <excludeSources id="org.mudlark.ui.editor.interpretation"/>
    <excludeSources id="org.mudlark.ui.editor.model"/>
    <excludeSources id="org.mudlark.ui.editor.run"/>
    <excludeSources id="org.mudlark.ui.editor.running"/>
    <excludeSources id="org.mudlark.ui.editor.start"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.mudlark.ui.preferences" name="Mudlark" class="org.mudlark.ui.internal.start.MudlarkPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.mudlark.ui.category" name="Mudlark"/>
    <command id="org.mudlark.ui.newProject" name="New Project" categoryId="org.mudlark.ui.category"
        description="Start an empty project" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.openProject" name="Open Project" categoryId="org.mudlark.ui.category"
        description="Open a .mudlark file" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.openDemo" name="Open the Demo Field" categoryId="org.mudlark.ui.category"
        description="Open a synthetic field" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.start" name="Start Page" categoryId="org.mudlark.ui.category"
        description="Show the start page" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.manual" name="Mudlark Manual" categoryId="org.mudlark.ui.category"
        description="Open the manual" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.help" name="Help on This" categoryId="org.mudlark.ui.category"
        description="Open the manual at the active editor or view" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.import" name="Import Files" categoryId="org.mudlark.ui.category"
        description="Import logs, tables, seismic or models" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.export" name="Export Wells" categoryId="org.mudlark.ui.category"
        description="Write the wells as LAS or CSV" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.closeProject" name="Close Project" categoryId="org.mudlark.ui.category"
        description="Close the active project" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.correlate" name="Correlate Wells" categoryId="org.mudlark.ui.category"
        description="Show wells side by side, with their tops joined" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.interpret" name="Interpret" categoryId="org.mudlark.ui.category"
        description="Try parameters on a well, zone by zone" defaultHandler="org.mudlark.ui.internal.start.CommandHandler"/>
    <command id="org.mudlark.ui.runMethod" name="Run a Method" categoryId="org.mudlark.ui.category"
        description="Open a method's wizard" defaultHandler="org.mudlark.ui.internal.start.CommandHandler">
      <commandParameter id="method" name="Method" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.mudlark.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.mudlark.ui.perspective"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.mudlark.ui.newProject" label="&amp;New Mudlark Project">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.mudlark.ui.openProject" label="&amp;Open Mudlark Project…" icon="icons/project.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <menu id="org.mudlark.ui.recent" label="&amp;Recent Mudlark Projects">
        <dynamic id="org.mudlark.ui.recent.items" class="org.mudlark.ui.internal.start.RecentMenu"/>
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </menu>
      <command commandId="org.mudlark.ui.openDemo" label="Open the &amp;Demo Field" icon="icons/demo.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.mudlark.ui.closeProject" label="Close Mudlark &amp;Project">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <separator name="org.mudlark.ui.files" visible="true"/>
      <command commandId="org.mudlark.ui.import" label="&amp;Import Files…" icon="icons/import.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.mudlark.ui.export" label="&amp;Export Wells…" icon="icons/export.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.mudlark.ui.methods" label="&amp;Methods">
        <command commandId="org.mudlark.ui.interpret" label="&amp;Interpret" icon="icons/interpret.svg"/>
        <separator name="methods" visible="true"/>
        <dynamic id="org.mudlark.ui.methods.items" class="org.mudlark.ui.internal.run.MethodsMenu"/>
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </menu>
      <menu id="org.mudlark.ui.plots" label="P&amp;lots">
        <command commandId="org.mudlark.ui.correlate" label="Correlation" icon="icons/correlation.svg"/>
        <command commandId="org.eclipse.ui.views.showView" label="Map" icon="icons/map.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.map"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="M-N Plot" icon="icons/mn.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.mn"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Pickett" icon="icons/pickett.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.pickett"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Crossplot" icon="icons/crossplot.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.crossplot"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Well Tie" icon="icons/seismic.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.tie"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Confidence Section" icon="icons/seismic.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mudlark.ui.view.section"/>
        </command>
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.mudlark.ui.manual" label="Mudlark &amp;Manual" icon="icons/help.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.mudlark.ui.help" label="&amp;Help on This">
        <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.mudlark.ui.tools">
        <command commandId="org.mudlark.ui.openProject" label="Open" icon="icons/project.svg" mode="FORCE_TEXT">
          <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.mudlark.ui.import" label="Import" icon="icons/import.svg" mode="FORCE_TEXT">
          <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.mudlark.ui.interpret" label="Interpret" icon="icons/interpret.svg" mode="FORCE_TEXT">
          <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.mudlark.ui.runMethod" label="Run" icon="icons/run.svg" mode="FORCE_TEXT">
          <visibleWhen checkEnabled="false"><reference definitionId="org.mudlark.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
