<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kerrline-link+xml">
    <comment>Kerrline link</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.kerrline.Kerrline"/>
    <glob pattern="*.link"/>
    <root-XML namespaceURI="urn:kerrline:link:1" localName="link"/>
  </mime-type>
</mime-info>
