<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.mudlark.core.methods">
    <method id="offset" class="org.mudlark.ui.internal.Offset"/>
    <method id="vanished" class="org.mudlark.ui.internal.NoSuchClass"/>
  </extension>
</fragment>
