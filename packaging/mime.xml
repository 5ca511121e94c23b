<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-jbml+xml">
    <comment>JBML form or project</comment>
    <comment xml:lang="de">JBML-Formular oder -Projekt</comment>
    <comment xml:lang="es">Formulario o proyecto JBML</comment>
    <sub-class-of type="application/xml"/>
    <icon name="jbml-designer"/>
    <glob pattern="*.jbml"/>
    <root-XML namespaceURI="urn:jbml:1" localName="jbml"/>
  </mime-type>
</mime-info>
