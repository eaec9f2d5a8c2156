<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="application" value="org.crankbench.cli.application"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <stringAttribute key="location" value="@none"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="${string_prompt:the command:run examples/skoda-120.engine}"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:/targets}/.."/>
  <stringAttribute key="pde.version" value="3.3"/>
  <setAttribute key="selected_features">
    <setEntry value="org.crankbench.analyses:default"/>
    <setEntry value="org.crankbench.platform:default"/>
  </setAttribute>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="useProduct" value="false"/>
</launchConfiguration>
