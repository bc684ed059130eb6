<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerrline.plugins.feature" label="Kerrline plug-in manager and kit for authors" version="0.2.0.qualifier" provider-name="Kerrline">
  <plugin id="org.kerrline.plugins" version="0.0.0"/>
  <plugin id="org.kerrline.plugins.p2" version="0.0.0"/>
  <plugin id="org.kerrline.plugins.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
</feature>
