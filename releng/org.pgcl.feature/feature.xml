<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pgcl.feature" label="pGCL" version="0.1.0.qualifier">
  <description>
    An editor for probabilistic programs with open choices. It proves their goals as you type, and
    writes their strategies.
  </description>
  <plugin id="org.pgcl.dsl.runtime" version="0.0.0"/>
  <plugin id="org.pgcl.dsl.ui" version="0.0.0"/>
</feature>
