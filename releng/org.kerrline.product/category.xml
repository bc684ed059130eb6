<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="kerrline" label="Kerrline"/>
  <feature id="org.kerrline.core.feature"><category name="kerrline"/></feature>
  <feature id="org.kerrline.fiber.feature"><category name="kerrline"/></feature>
  <feature id="org.kerrline.beams.feature"><category name="kerrline"/></feature>
  <feature id="org.kerrline.lasers.feature"><category name="kerrline"/></feature>
  <feature id="org.kerrline.plugins.feature"><category name="kerrline"/></feature>
  <feature id="org.kerrline.workbench.feature"><category name="kerrline"/></feature>
</site>
