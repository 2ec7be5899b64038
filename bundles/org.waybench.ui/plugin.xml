<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- <editor type="TYPE-ID" class="a BearingEditor"/> -->
  <extension-point id="bearingEditors" name="Bearing editors" schema="schema/bearingEditors.exsd"/>
</plugin>
