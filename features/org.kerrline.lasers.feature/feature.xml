<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerrline.lasers.feature" label="Kerrline gain fibers, lasers and fiber geometries" version="0.2.0.qualifier" provider-name="Kerrline">
  <plugin id="org.kerrline.element.laser" version="0.0.0"/>
  <plugin id="org.kerrline.model.doped" version="0.0.0"/>
  <plugin id="org.kerrline.model.geometry" version="0.0.0"/>
</feature>
