<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.jdt.junit.launchconfig">
    <stringAttribute key="org.eclipse.jdt.junit.CONTAINER" value="=org.kerrline.tests"/>
    <stringAttribute key="org.eclipse.jdt.junit.TEST_KIND" value="org.eclipse.jdt.junit.loader.junit5"/>
    <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.kerrline.tests"/>
    <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dkerrline.root=&quot;${workspace_loc:kerrline-launches}/../..&quot; -Dkerrline.home=&quot;${workspace_loc:kerrline-launches}/../../.build/ide-test-home&quot;"/>
</launchConfiguration>
