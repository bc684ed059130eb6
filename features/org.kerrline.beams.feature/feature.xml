<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerrline.beams.feature" label="Kerrline beams and bounded domains" version="0.2.0.qualifier" provider-name="Kerrline">
  <plugin id="org.kerrline.discrete" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.adomian" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.cip" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.differences" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.douglas" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.fourierbessel" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.jacobi" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.sph" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.wavelet" version="0.0.0"/>
  <plugin id="org.kerrline.model.beam" version="0.0.0"/>
  <plugin id="org.kerrline.model.damped" version="0.0.0"/>
  <plugin id="org.kerrline.model.daveystewartson" version="0.0.0"/>
  <plugin id="org.kerrline.model.grosspitaevskii" version="0.0.0"/>
</feature>
