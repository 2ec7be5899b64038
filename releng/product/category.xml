<?xml version="1.0" encoding="UTF-8"?>
<site>
  <!-- Not in the product, but a plug-in needs it to compile against the annotated API. -->
  <bundle id="org.eclipse.jdt.annotation"/>
</site>
