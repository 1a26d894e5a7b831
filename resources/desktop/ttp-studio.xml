<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ttp-studio+json">
    <comment>TTP Studio document</comment>
    <sub-class-of type="application/json"/>
    <icon name="ttp-studio"/>
    <glob pattern="*.ttp.json" weight="60"/>
  </mime-type>
  <mime-type type="text/x-ttp">
    <comment>Traveling Thief Problem instance</comment>
    <sub-class-of type="text/plain"/>
    <icon name="ttp-studio"/>
    <glob pattern="*.ttp"/>
  </mime-type>
  <mime-type type="text/x-thop">
    <comment>Thief Orienteering Problem instance</comment>
    <sub-class-of type="text/plain"/>
    <icon name="ttp-studio"/>
    <glob pattern="*.thop"/>
  </mime-type>
  <mime-type type="text/x-tsplib">
    <comment>TSPLIB instance</comment>
    <sub-class-of type="text/plain"/>
    <icon name="ttp-studio"/>
    <glob pattern="*.tsp"/>
  </mime-type>
</mime-info>
