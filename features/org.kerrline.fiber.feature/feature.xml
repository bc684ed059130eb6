<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerrline.fiber.feature" label="Kerrline fiber models and integrators" version="0.2.0.qualifier" provider-name="Kerrline">
  <plugin id="org.kerrline.element.shotnoise" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.cranknicolson" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.erk43ip" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.etdrk4" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.lietrotter" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.midpoint" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.mpa" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.relaxation" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.rk4ip" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.rk4ip.cqe" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.rk4ip.lem" version="0.0.0"/>
  <plugin id="org.kerrline.integrator.splitstep" version="0.0.0"/>
  <plugin id="org.kerrline.model.cgnlse" version="0.0.0"/>
  <plugin id="org.kerrline.model.chenleeliu" version="0.0.0"/>
  <plugin id="org.kerrline.model.chiral" version="0.0.0"/>
  <plugin id="org.kerrline.model.coupled" version="0.0.0"/>
  <plugin id="org.kerrline.model.cubicquintic" version="0.0.0"/>
  <plugin id="org.kerrline.model.dnls" version="0.0.0"/>
  <plugin id="org.kerrline.model.fourthorder" version="0.0.0"/>
  <plugin id="org.kerrline.model.fractional" version="0.0.0"/>
  <plugin id="org.kerrline.model.gnlse" version="0.0.0"/>
  <plugin id="org.kerrline.model.hirota" version="0.0.0"/>
  <plugin id="org.kerrline.model.lattice" version="0.0.0"/>
  <plugin id="org.kerrline.model.manakov" version="0.0.0"/>
  <plugin id="org.kerrline.testkit" version="0.0.0"/>
</feature>
