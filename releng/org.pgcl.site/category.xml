<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="pgcl" label="pGCL"/>
  <feature id="org.pgcl.feature">
    <category name="pgcl"/>
  </feature>
</site>
