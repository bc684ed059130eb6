<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
    <booleanAttribute key="useProduct" value="true"/>
    <stringAttribute key="product" value="org.kerrline.workbench.product"/>
    <booleanAttribute key="default" value="true"/>
    <booleanAttribute key="clearConfig" value="true"/>
    <stringAttribute key="location" value="${workspace_loc}/.metadata/kerrline"/>
    <stringAttribute key="org.eclipse.jdt.launching.JRE_CONTAINER" value="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25"/>
    <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value=""/>
    <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
    <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dkerrline.home=.build/ide-home"/>
    <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc:kerrline-launches}/../.."/>
    <stringAttribute key="pde.version" value="3.3"/>
</launchConfiguration>
