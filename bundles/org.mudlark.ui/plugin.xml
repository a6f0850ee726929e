<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.mudlark.ui.perspective" name="Mudlark" icon="icons/mudlark.svg" class="org.mudlark.ui.Perspective"/>
  </extension>
</plugin>
